package dev.pathsmith.processor.testing;

import com.google.testing.compile.Compilation;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaFileObject;

/** Reads the size of methods from class files. */
public final class Bytecode {
  /** HotSpot does not compile a method with more bytes of code. */
  private static final int LIMIT = 8000;

  private Bytecode() {}

  /** The methods of a successful compilation that HotSpot would refuse, with their sizes. */
  public static Map<String, Integer> hugeMethods(Compilation compilation) {
    Map<String, Integer> huge = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        try (InputStream in = file.openInputStream()) {
          sizes(new DataInputStream(in))
              .forEach((name, size) -> huge.put(file.getName() + "#" + name, size));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    huge.values().removeIf(size -> size <= LIMIT);
    return huge;
  }

  /** The largest size under each name; the layout is that of JVMS 4.1. */
  private static Map<String, Integer> sizes(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    String[] texts = constantPool(in);
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    Map<String, Integer> sizes = new HashMap<>();
    members(in, texts, sizes); // Fields.
    members(in, texts, sizes); // Methods.
    if (sizes.isEmpty() && Arrays.asList(texts).contains("Code")) {
      throw new IOException("the class has code, but none was found");
    }
    return sizes;
  }

  private static String[] constantPool(DataInputStream in) throws IOException {
    String[] texts = new String[in.readUnsignedShort()];
    for (int i = 1; i < texts.length; ) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[i] = in.readUTF();
        case 5, 6 -> in.skipNBytes(8);
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        default -> in.skipNBytes(4);
      }
      i += tag == 5 || tag == 6 ? 2 : 1;
    }
    return texts;
  }

  private static void members(DataInputStream in, String[] texts, Map<String, Integer> sizes)
      throws IOException {
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2);
      String name = texts[in.readUnsignedShort()];
      in.skipNBytes(2);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean isCode = texts[in.readUnsignedShort()].equals("Code");
        byte[] content = in.readNBytes(in.readInt());
        if (isCode) {
          sizes.merge(name, java.nio.ByteBuffer.wrap(content).getInt(4), Math::max);
        }
      }
    }
  }
}
