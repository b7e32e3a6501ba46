package org.jointdep.polyglot;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jointdep.InputException;

/** Reads a script's arrays, mappings and numbers. {@code what} names the value in an error. */
final class ScriptValues {
  /** The length of the longest Java array. */
  static final int MOST_VALUES = Integer.MAX_VALUE - 8;

  private ScriptValues() {}

  static boolean isArray(Value value) {
    return value.hasArrayElements() && !value.isString();
  }

  /** A Python dict, or a JavaScript Map or plain object. Every Python object has members. */
  static boolean isMapping(Value value) {
    if (value.hasHashEntries()) {
      return true;
    }
    if (value.isNull() || !value.hasMembers() || value.hasArrayElements()) {
      return false;
    }
    Value type = value.getMetaObject();
    return type == null
        || type.getMetaSimpleName().equals("Object")
        || (value.hasMember("constructor") && !value.getMemberKeys().isEmpty());
  }

  /** A view, so that a long array is never held as one object for each element. */
  static List<Value> elements(String what, Value given) {
    if (!isArray(given)) {
      throw new InputException(what + " must be an array, not " + kind(given) + ".");
    }
    // GraalPy shows the elements of array.array and memoryview as their bytes.
    Value array = given.canInvokeMember("tolist") ? given.invokeMember("tolist") : given;
    long size = array.getArraySize();
    if (size > MOST_VALUES) {
      throw new InputException(what + " has too many values: " + size + ".");
    }
    return new AbstractList<>() {
      @Override
      public Value get(int index) {
        try {
          return array.getArrayElement(index);
        } catch (ArrayIndexOutOfBoundsException shortened) {
          throw new InputException(what + " has no element at position " + index + ".");
        }
      }

      @Override
      public int size() {
        return (int) size;
      }
    };
  }

  static Map<String, Value> entries(String what, Value mapping) {
    if (!isMapping(mapping)) {
      throw new InputException(what + " must map names to values, not be " + kind(mapping) + ".");
    }
    Map<String, Value> entries = new LinkedHashMap<>();
    if (!mapping.hasHashEntries()) {
      mapping.getMemberKeys().forEach(key -> entries.put(key, mapping.getMember(key)));
      return entries;
    }
    for (Value keys = mapping.getHashKeysIterator(); keys.hasIteratorNextElement(); ) {
      Value key = keys.getIteratorNextElement();
      String name = key.isString() ? key.asString() : key.toString();
      if (entries.put(name, mapping.getHashValue(key)) != null) {
        throw new InputException(what + " has the name '" + name + "' twice.");
      }
    }
    return entries;
  }

  /** One value or an array of them, as a list. */
  static List<Value> oneOrMore(String what, Value value) {
    return isArray(value) ? elements(what, value) : List.of(value);
  }

  static double[] numbers(String what, List<Value> values) {
    return values.stream().mapToDouble(value -> number(what, value)).toArray();
  }

  /** Null is NaN, and a boolean is 0 or 1. */
  static double number(String what, Value value) {
    if (value.isNull()) {
      return Double.NaN;
    } else if (value.isBoolean()) {
      return value.asBoolean() ? 1 : 0;
    } else if (value.fitsInDouble()) {
      return value.asDouble();
    } else if (value.fitsInBigInteger()) {
      throw new InputException(what + " has the integer " + value + ", which would be rounded.");
    }
    throw new InputException(what + " must be numeric, not " + kind(value) + ".");
  }

  static String kind(Value value) {
    Value type = value.isNull() ? null : value.getMetaObject();
    return type == null ? "null" : "of type " + type.getMetaSimpleName();
  }
}
