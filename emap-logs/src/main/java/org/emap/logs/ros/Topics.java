package org.emap.logs.ros;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.emap.logs.io.Limits;
import org.emap.logs.io.Unpacked;
import org.emap.logs.row.BadRecord;
import org.emap.logs.row.Reading;
import org.jspecify.annotations.Nullable;

/** Collects the messages of a bag's files by topic. */
final class Topics {
  /** Connections in a file, at most, which is all that MCAP can number. */
  private static final int MOST_CONNECTIONS = 1 << 16;

  /** Topics of the types that we read, at most. */
  private static final int MOST_TOPICS = 500;

  private static final int LONGEST_NAME = 200;

  private final Reading reading;
  private final Map<String, Topic> byName = new TreeMap<>();
  private final Map<Long, Channel> channels = new HashMap<>();
  private final Map<Topic, Integer> marks = new HashMap<>();
  private long messages;

  private record Channel(String name, @Nullable Topic topic, boolean cdr) {}

  Topics(Reading reading) {
    this.reading = reading;
  }

  /** Each file numbers its connections anew. */
  void beginFile() {
    channels.clear();
  }

  /** Notes a connection, and returns whether its messages are wanted. */
  boolean define(long id, String written, String typeName, String encoding) {
    if (channels.size() > MOST_CONNECTIONS || byName.size() > MOST_TOPICS) {
      throw reading.tally().refusal("it has more topics than the limit; filter the bag first");
    }
    String name = printable(written);
    Topic.MessageType type = Topic.MessageType.of(typeName);
    Topic topic = null;
    if (type != null && (encoding.equals("cdr") || encoding.equals("ros1"))) {
      topic = byName.get(name + " " + type);
      if (topic == null) {
        topic = new Topic(name, type);
        byName.put(name + " " + type, topic);
        reading.closeLater(topic.messages);
      }
    }
    channels.put(id, new Channel(name, topic, encoding.equals("cdr")));
    return topic != null;
  }

  static String printable(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("\\p{Cc}", "?");
  }

  /** Takes a message that the recorder received at this Unix time. */
  void message(long id, double received, StreamPart data) throws IOException {
    messages++;
    Channel channel = channels.get(id);
    if (channel == null) {
      reading.tally().skip(messages, "the definition of the message's topic is lost");
    } else if (channel.topic == null) {
      reading.passOver(channel.name, 1);
    } else {
      byte[] bytes = data.bytes();
      try {
        channel.topic.add(
            new RosMessage(channel.cdr ? unpacked(bytes) : bytes, channel.cdr), received, messages);
      } catch (BadRecord | BufferUnderflowException | IllegalArgumentException e) {
        reading.tally().skip(messages, "the message is damaged, or shorter than its type requires");
      }
    }
  }

  /** ROS 2 can compress each message on its own; CDR itself begins with a zero. */
  private static byte[] unpacked(byte[] bytes) throws BadRecord {
    if (bytes.length == 0 || bytes[0] == 0) {
      return bytes;
    }
    try (InputStream content = Unpacked.decoder("zstd", new ByteArrayInputStream(bytes))) {
      return content.readNBytes(Limits.LINE_BYTES);
    } catch (IOException e) {
      throw new BadRecord("not zstd");
    }
  }

  /** The number of messages so far, of any topic. */
  long messages() {
    return messages;
  }

  /** Remembers which messages there are, for {@link #reset}. */
  void mark() {
    byName.values().forEach(topic -> marks.put(topic, topic.messages.size()));
  }

  /** Forgets the messages since the last {@link #mark}. */
  void reset() {
    byName.values().forEach(topic -> topic.messages.truncate(marks.getOrDefault(topic, 0)));
  }

  /** Those that have messages, by name. */
  List<Topic> all() {
    return byName.values().stream().filter(topic -> topic.messages.size() > 0).toList();
  }
}
