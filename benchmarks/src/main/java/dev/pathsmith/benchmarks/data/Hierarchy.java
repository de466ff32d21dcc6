package dev.pathsmith.benchmarks.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A million users, groups and resources. Groups form a tree under {@code memberOf}, and resources a
 * tree under {@code contains}. Each user is in two groups, and each group {@code grants} two
 * folders: the higher the group, the higher the folders.
 */
public final class Hierarchy {
  private static final int USERS = 400_000;
  private static final int GROUPS = 20_000;
  private static final int RESOURCES = 580_000;
  private static final int FAN_OUT = 8;
  private static final int CHOICES = 2;
  private static final int FIRST_GRANTED = 1 + FAN_OUT + FAN_OUT * FAN_OUT;

  private Hierarchy() {}

  static EdgeList edges() {
    List<String> keys = new ArrayList<>();
    IntStream.range(0, USERS).forEach(user -> keys.add("user:" + user));
    IntStream.range(0, GROUPS).forEach(group -> keys.add("group:" + group));
    IntStream.range(0, RESOURCES).forEach(resource -> keys.add("resource:" + resource));
    int groups = USERS;
    int resources = USERS + GROUPS;
    EdgeList edges = new EdgeList(keys, CHOICES * (USERS + GROUPS) + GROUPS + RESOURCES);
    for (int choice = 0; choice < CHOICES; choice++) {
      for (int user = 0; user < USERS; user++) {
        edges.add(user, "memberOf", groups + groupOf(user, choice));
      }
      for (int group = 0; group < GROUPS; group++) {
        edges.add(groups + group, "grants", resources + folderOf(group, choice));
      }
    }
    for (int group = 1; group < GROUPS; group++) {
      edges.add(groups + group, "memberOf", groups + parent(group));
    }
    for (int resource = 1; resource < RESOURCES; resource++) {
      edges.add(resources + parent(resource), "contains", resources + resource);
    }
    return edges;
  }

  /** The keys of a random user, and of a resource that the user may, or may not, reach. */
  public static List<String> check(boolean allowed, SplittableRandom random) {
    int user = random.nextInt(USERS);
    List<Integer> folders = granted(user);
    int resource;
    if (allowed) {
      resource = folders.get(random.nextInt(folders.size()));
      while ((resource + 1) * FAN_OUT < RESOURCES) {
        resource = resource * FAN_OUT + 1 + random.nextInt(FAN_OUT);
      }
    } else {
      do {
        resource = random.nextInt(RESOURCES);
      } while (upFrom(resource).anyMatch(folders::contains));
    }
    return List.of("user:" + user, "resource:" + resource);
  }

  private static List<Integer> granted(int user) {
    return IntStream.range(0, CHOICES)
        .flatMap(choice -> upFrom(groupOf(user, choice)))
        .flatMap(group -> IntStream.range(0, CHOICES).map(choice -> folderOf(group, choice)))
        .boxed()
        .toList();
  }

  private static IntStream upFrom(int member) {
    return IntStream.iterate(member, at -> at >= 0, Hierarchy::parent);
  }

  private static int parent(int member) {
    return Math.floorDiv(member - 1, FAN_OUT);
  }

  private static int groupOf(int user, int choice) {
    return new SplittableRandom((long) user * CHOICES + choice).nextInt(GROUPS);
  }

  private static int folderOf(int group, int choice) {
    int range = FAN_OUT * FAN_OUT + 3 * group;
    return FIRST_GRANTED
        + new SplittableRandom(-1 - ((long) group * CHOICES + choice)).nextInt(range);
  }
}
