package org.ecoloop.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.ecoloop.cli.console.Console;
import org.ecoloop.cli.console.Status;
import org.ecoloop.formats.result.TextResult;
import org.ecoloop.model.InputException;

/** Collects all that one command of a batch writes, for one line of JSON. */
final class Reply implements Console {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final JsonArray warnings = new JsonArray();
  private String lastMessage = "";
  private String result;

  @Override
  public OutputStream out() {
    return out;
  }

  /** Only the details that {@code ecoloop.debug} asks for get here. */
  @Override
  public OutputStream err() {
    return System.err;
  }

  @Override
  public boolean showsProgress() {
    return false;
  }

  @Override
  public int width() {
    return TextResult.DEFAULT_WIDTH;
  }

  @Override
  public boolean prefersJson() {
    return true;
  }

  @Override
  public void printResult(String json) {
    result = json;
  }

  @Override
  public void print(byte[] content) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(content));
    } catch (CharacterCodingException e) {
      throw new InputException("This format is not text. Name a file for it with -o.", e);
    }
    out.writeBytes(content);
  }

  @Override
  public void say(String sentence) {
    lastMessage = sentence;
  }

  @Override
  public void warn(List<String> sentences) {
    sentences.forEach(warnings::add);
  }

  /** The keys of the command's own JSON, if it wrote one, after the line's number and status. */
  String toJson(long line, int status) {
    JsonObject reply = new JsonObject();
    reply.addProperty("line", line);
    reply.addProperty("status", status);
    if (status != Status.DONE) {
      reply.addProperty("error", lastMessage.isEmpty() ? "No answer was found." : lastMessage);
    }
    if (result != null) {
      // JSON breaks lines between its tokens only, so the result need not be parsed to be joined.
      String head = reply.toString();
      return head.substring(0, head.length() - 1)
          + ","
          + result.substring(1).replaceAll("\n *+", "");
    }
    reply.add("warnings", warnings);
    if (out.size() > 0) {
      reply.addProperty("output", out.toString(UTF_8));
    }
    return reply.toString();
  }
}
