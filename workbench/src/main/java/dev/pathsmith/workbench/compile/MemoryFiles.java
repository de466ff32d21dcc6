package dev.pathsmith.workbench.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.Nullable;

/** Keeps all that javac and the processor write in memory. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, ByteArrayOutputStream> written = new HashMap<>();

  MemoryFiles(StandardJavaFileManager standard) {
    super(standard);
  }

  /** The content of each file, by a name such as {@code QueriesImpl.class}. */
  Map<String, byte[]> contents() {
    Map<String, byte[]> contents = new HashMap<>();
    written.forEach((name, bytes) -> contents.put(name, bytes.toByteArray()));
    return contents;
  }

  JavaFileObject source(String className, String text) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    content.writeBytes(text.getBytes(UTF_8));
    return new Entry(className + ".java", JavaFileObject.Kind.SOURCE, content);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
    return output(className + kind.extension, kind);
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, @Nullable FileObject sibling) {
    return output(name, JavaFileObject.Kind.OTHER);
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return one.toUri().equals(other.toUri());
  }

  private Entry output(String name, JavaFileObject.Kind kind) {
    return new Entry(
        name, kind, written.computeIfAbsent(name, unused -> new ByteArrayOutputStream()));
  }

  private static final class Entry extends SimpleJavaFileObject {
    private final ByteArrayOutputStream content;

    Entry(String name, Kind kind, ByteArrayOutputStream content) {
      super(URI.create("memory:///" + name), kind);
      this.content = content;
    }

    @Override
    public OutputStream openOutputStream() {
      content.reset();
      return content;
    }

    @Override
    public Writer openWriter() {
      return new OutputStreamWriter(openOutputStream(), UTF_8);
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(content.toByteArray());
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return content.toString(UTF_8);
    }
  }
}
