package org.nestwork.io.xwiki;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.nestwork.core.NestworkException;
import org.nestwork.io.http.Answer;
import org.nestwork.io.http.Urls;

/** The JSON of XWiki's services, in which a field may be a value, a list of values or absent. */
final class Json {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  private Json() {}

  static JsonNode of(Answer answer) {
    String url = Urls.shown(answer.uri());
    try {
      JsonNode root = MAPPER.readTree(answer.requireData().body());
      if (!root.isContainerNode()) {
        throw new NestworkException(url + " sent an answer with nothing in it.");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw new NestworkException(url + " sent something that is not JSON, or is cut off.", e);
    } catch (IOException e) {
      throw NestworkException.cannot("read", url, e);
    }
  }

  static List<String> texts(JsonNode object, String field) {
    JsonNode value = object.path(field);
    return (value.isArray() ? value.valueStream() : Stream.of(value))
        .filter(item -> item.isValueNode() && !item.isNull())
        .map(JsonNode::asText)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** The first value of the first of these fields that has one, or an empty string. */
  static String text(JsonNode object, String... fields) {
    return Stream.of(fields).flatMap(field -> texts(object, field).stream()).findFirst().orElse("");
  }
}
