package org.jointdep.internal.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.jointdep.InputException;
import org.jointdep.internal.scores.streaming.TableSource.Pass;

/**
 * Passes and their results as bytes. Spark then needs neither their classes on the driver's class
 * path nor a serializer that suits them. A refusal travels as a result, since Spark would retry a
 * task that threw it.
 */
final class Parcel {
  private record Refusal(String message) implements Serializable {}

  /** Merges two partial results, of which either may be no bytes at all. */
  record Merger<T extends Serializable>(Broadcast<byte[]> plan)
      implements Function2<byte[], byte[], byte[]> {
    @Override
    public byte[] call(byte[] one, byte[] other) {
      if (one.length == 0 || other.length == 0) {
        return one.length == 0 ? other : one;
      }
      try {
        Pass<T> pass = unpack(plan.value());
        return pack(pass.merge(Parcel.<T>unpack(one), Parcel.<T>unpack(other)));
      } catch (InputException refused) {
        return refusal(refused);
      }
    }
  }

  private Parcel() {}

  static byte[] refusal(InputException refused) {
    return pack(new Refusal(String.valueOf(refused.getMessage())));
  }

  static byte[] pack(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException impossible) {
      throw new IllegalStateException(impossible);
    }
    return bytes.toByteArray();
  }

  /** The value that was packed. It throws a refusal. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "BanSerializableRead"})
  static <T extends Serializable> T unpack(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      Object value = in.readObject();
      if (value instanceof Refusal refusal) {
        throw new InputException(refusal.message());
      }
      return (T) value;
    } catch (IOException | ClassNotFoundException mismatch) {
      throw new IllegalStateException("The cluster has another version of jointdep.", mismatch);
    }
  }
}
