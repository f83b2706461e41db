package org.railcap.wps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML in UTF-8. Text always stays text, and a character that XML cannot hold becomes
 * U+FFFD. Unlike StAX it can embed a ready document, and keeps line breaks in attributes.
 */
public final class XmlWriter {
  private static final String DECLARATION = "<?xml ";
  private static final int BASE64_CHUNK = 3 * 4096;

  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inTag;

  public XmlWriter(OutputStream stream) {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
  }

  /** Starts a document whose root declares the prefixes wps, ows, xlink and xs. */
  public static XmlWriter document(OutputStream stream, String root) throws IOException {
    XmlWriter xml = new XmlWriter(stream);
    xml.out.write(DECLARATION + "version=\"1.0\" encoding=\"UTF-8\"?>");
    return xml.start(root)
        .attribute("xmlns:wps", "http://www.opengis.net/wps/1.0.0")
        .attribute("xmlns:ows", "http://www.opengis.net/ows/1.1")
        .attribute("xmlns:xlink", "http://www.w3.org/1999/xlink")
        .attribute("xmlns:xs", "http://www.w3.org/2001/XMLSchema");
  }

  /** As {@link #document}, with the attributes that every WPS request and response has. */
  public static XmlWriter wps(OutputStream stream, String root) throws IOException {
    return document(stream, root).attribute("service", "WPS").attribute("version", "1.0.0");
  }

  /** Opens elements, each inside the one before. */
  public XmlWriter start(String... names) throws IOException {
    for (String name : names) {
      closeTag();
      out.append('<').write(name);
      open.push(name);
      inTag = true;
    }
    return this;
  }

  /** Adds an attribute to the element just opened, unless the value is null or empty. */
  public XmlWriter attribute(String name, @Nullable Object value) throws IOException {
    return value == null || value.toString().isEmpty() ? this : exactly(name, value.toString());
  }

  XmlWriter exactly(String name, String value) throws IOException {
    out.append(' ').append(name).write("=\"");
    escape(value, true);
    out.write('"');
    return this;
  }

  public XmlWriter text(String text) throws IOException {
    closeTag();
    escape(text, false);
    return this;
  }

  /** Writes a whole element that holds only text. */
  public XmlWriter leaf(String name, String text) throws IOException {
    return start(name).text(text).end();
  }

  /** Writes a file as the content of the element just opened. */
  public XmlWriter content(InputStream file, Packing packing) throws IOException {
    attribute("encoding", packing == Packing.BASE64 ? "base64" : null);
    closeTag();
    switch (packing) {
      case TEXT -> cdata(new BufferedReader(new InputStreamReader(file, UTF_8)));
      case MARKUP -> markup(new BufferedReader(new InputStreamReader(file, UTF_8)));
      case BASE64 -> base64(file);
    }
    return this;
  }

  public XmlWriter end() throws IOException {
    String name = open.pop();
    out.write(inTag ? "/>" : "</" + name + ">");
    inTag = false;
    return this;
  }

  /** Closes elements up to and including the innermost of that name. */
  public XmlWriter end(String name) throws IOException {
    while (!open.element().equals(name)) {
      end();
    }
    return end();
  }

  /** Closes every open element and flushes. */
  public void finish() throws IOException {
    while (!open.isEmpty()) {
      end();
    }
    out.flush();
  }

  private void closeTag() throws IOException {
    if (inTag) {
      out.write('>');
      inTag = false;
    }
  }

  private void escape(String text, boolean attribute) throws IOException {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<' || c == '>' || c == '&') {
        escaped.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
      } else if (c == '\r' || (attribute && (c == '"' || c == '\n' || c == '\t'))) {
        escaped.append("&#").append((int) c).append(';');
      } else {
        escaped.append(legal(c));
      }
    }
    out.append(escaped);
  }

  private void cdata(Reader text) throws IOException {
    out.write("<![CDATA[");
    int brackets = 0;
    char[] chunk = new char[8192];
    for (int length = text.read(chunk); length >= 0; length = text.read(chunk)) {
      StringBuilder safe = new StringBuilder(length);
      for (int i = 0; i < length; i++) {
        safe.append(chunk[i] == '>' && brackets >= 2 ? "]]><![CDATA[" : "").append(legal(chunk[i]));
        brackets = chunk[i] == ']' ? brackets + 1 : 0;
      }
      out.append(safe);
    }
    out.write("]]>");
  }

  private void markup(Reader document) throws IOException {
    char[] head = new char[256];
    String start = new String(head, 0, Math.max(0, document.read(head)));
    out.write(start.startsWith(DECLARATION) ? start.substring(start.indexOf('>') + 1) : start);
    document.transferTo(out);
  }

  private void base64(InputStream file) throws IOException {
    for (byte[] chunk = file.readNBytes(BASE64_CHUNK);
        chunk.length > 0;
        chunk = file.readNBytes(BASE64_CHUNK)) {
      out.write(Base64.getEncoder().encodeToString(chunk));
    }
  }

  private static char legal(char c) {
    return (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c > '\uFFFD' ? '\uFFFD' : c;
  }
}
