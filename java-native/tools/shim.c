/* Stands in for the static libraries of GraalVM and the JDK. No files, no network. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <jni.h>
#include <sched.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>
#include <zlib.h>

void initialize(void) {}
void InitializeEncoding(void *env, const char *name) {}
void determineCPUFeatures(void *features) {}
int JNI_OnLoad_java(void) { return JNI_VERSION_1_8; }
int JNI_OnLoad_net(void) { return JNI_VERSION_1_8; }
int JNI_OnLoad_nio(void) { return JNI_VERSION_1_8; }
int JNI_OnLoad_zip(void) { return JNI_VERSION_1_8; }
int getThreadId(void) { return gettid(); }
int openSII(const char *path, int flags, int mode) { return open(path, flags, mode); }
int fprintfSD(FILE *to, const char *format, char *a, int b) { return fprintf(to, format, a, b); }
void *mremapP(void *at, size_t from, size_t to, int flags, void *target) { return mremap(at, from, to, flags, target); }

int JVM_ActiveProcessorCount(void) {
  cpu_set_t cpus;
  return sched_getaffinity(0, sizeof cpus, &cpus) ? 1 : CPU_COUNT(&cpus);
}

int checkCPUFeatures(void *mask) {
  __builtin_cpu_init();
  return !__builtin_cpu_supports("x86-64-v3");
}

/* No file exists, and every output stream is standard error. */
int Java_java_io_UnixFileSystem_getBooleanAttributes0(void) { return 0; }

void Java_java_io_FileOutputStream_writeBytes(JNIEnv *env, jobject self, jbyteArray bytes, jint at, jint count) {
  jbyte *p = (*env)->GetByteArrayElements(env, bytes, 0);
  fwrite(p + at, 1, count, stderr);
  (*env)->ReleaseByteArrayElements(env, bytes, p, JNI_ABORT);
}

/* One step of zlib. The answer packs the bytes read, the bytes written and whether the stream has ended. */
static jlong pump(JNIEnv *env, int (*step)(z_streamp, int), int flush, jlong address, jbyteArray in, jint inAt,
                  jint inCount, jbyteArray out, jint outAt, jint outCount) {
  z_stream *z = (z_stream *)address;
  jbyte *from = (*env)->GetByteArrayElements(env, in, 0), *to = (*env)->GetByteArrayElements(env, out, 0);
  z->next_in = (Bytef *)from + inAt, z->avail_in = inCount;
  z->next_out = (Bytef *)to + outAt, z->avail_out = outCount;
  jlong finished = step(z, flush) == Z_STREAM_END;
  (*env)->ReleaseByteArrayElements(env, in, from, JNI_ABORT);
  (*env)->ReleaseByteArrayElements(env, out, to, 0);
  return (inCount - z->avail_in) | (jlong)(outCount - z->avail_out) << 31 | finished << 62;
}

/* The image keeps some of its own tables gzipped. */
jlong Java_java_util_zip_Inflater_init(JNIEnv *env, jclass type, jboolean raw) {
  z_stream *z = calloc(1, sizeof *z);
  inflateInit2(z, raw ? -MAX_WBITS : MAX_WBITS);
  return (jlong)z;
}

void Java_java_util_zip_Inflater_reset(JNIEnv *env, jclass type, jlong z) { inflateReset((z_stream *)z); }

void Java_java_util_zip_Inflater_end(JNIEnv *env, jclass type, jlong z) {
  inflateEnd((z_stream *)z);
  free((void *)z);
}

jlong Java_java_util_zip_Inflater_inflateBytesBytes(JNIEnv *env, jobject self, jlong address, jbyteArray in, jint inAt,
                                                    jint inCount, jbyteArray out, jint outAt, jint outCount) {
  return pump(env, inflate, Z_SYNC_FLUSH, address, in, inAt, inCount, out, outAt, outCount);
}

/* The page holds its figures gzipped. Nothing changes a deflater's level once it is made. */
jlong Java_java_util_zip_Deflater_init(JNIEnv *env, jclass type, jint level, jint strategy, jboolean raw) {
  z_stream *z = calloc(1, sizeof *z);
  deflateInit2(z, level, Z_DEFLATED, raw ? -MAX_WBITS : MAX_WBITS, 8, strategy);
  return (jlong)z;
}

void Java_java_util_zip_Deflater_end(JNIEnv *env, jclass type, jlong z) {
  deflateEnd((z_stream *)z);
  free((void *)z);
}

jlong Java_java_util_zip_Deflater_deflateBytesBytes(JNIEnv *env, jobject self, jlong address, jbyteArray in, jint inAt,
                                                    jint inCount, jbyteArray out, jint outAt, jint outCount, jint flush) {
  return pump(env, deflate, flush, address, in, inAt, inCount, out, outAt, outCount);
}

jint Java_java_util_zip_CRC32_update(JNIEnv *env, jclass type, jint crc, jint b) {
  Bytef byte = b;
  return crc32((uint32_t)crc, &byte, 1);
}

jint Java_java_util_zip_CRC32_updateBytes0(JNIEnv *env, jclass type, jint crc, jbyteArray bytes, jint at, jint count) {
  jbyte *p = (*env)->GetByteArrayElements(env, bytes, 0);
  crc = crc32((uint32_t)crc, (Bytef *)p + at, count);
  (*env)->ReleaseByteArrayElements(env, bytes, p, JNI_ABORT);
  return crc;
}
