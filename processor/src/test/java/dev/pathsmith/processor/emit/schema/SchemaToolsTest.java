package dev.pathsmith.processor.emit.schema;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import dev.pathsmith.Graph;
import dev.pathsmith.MemoryGraph;
import dev.pathsmith.processor.testing.GeneratedClasses;
import dev.pathsmith.processor.testing.Javac;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

class SchemaToolsTest {
  private static final String IMPORTS =
      "package sample; import dev.pathsmith.*; import java.util.*;\n";
  private static final String SHOP =
      """
      @GraphRepository(schema = {Shop.User.class, Shop.Item.class, Shop.Note.class, Shop.Bought.class,
          Shop.About.class, Shop.Rates.class, Shop.Trusts.class})
      public interface Shop {
        enum Tier { LOW, HIGH }
        @NodeType record User(@Key long id, String name, Optional<Tier> tier) {}
        @NodeType record Item(@Key int id, Set<String> tags, Optional<String> name) {}
        @NodeType record Note(String text) {}
        @EdgeType(from = User.class, to = Item.class) record Bought(int count) {}
        @EdgeType(from = Note.class, to = {User.class, Item.class}) record About() {}
        @EdgeType(label = "likes", from = User.class, to = Item.class) record Rates(int stars) {}
        @EdgeType(label = "likes", from = User.class, to = User.class) record Trusts() {}

        @Query("MATCH (u:User) WHERE u.id > 0 RETURN u") List<User> users();
        @Query("MATCH (i:Item) RETURN i") List<Item> items();
        @Query("MATCH (u)-[e:bought]->(i) RETURN e") List<Bought> bought();
        @Query("MATCH (:Note)-[:about]->(x) RETURN x") List<Long> noted();
      }
      """;
  private static final String PLAIN =
      """
      @GraphRepository
      public interface Plain {
        @Query("MATCH (x:A {p: 1})-[p = CHEAPEST(km) (a(q = ?u)/@B(r > 1)/!b)+]->(y) RETURN y ORDER BY y.s")
        List<Node> path();
        @Query("MATCH (x), { (x)-[e:c|d]->(y) WHERE e.t = 1 } [0] JOIN { MATCH (x:C) } RETURN sum(x.u)")
        long box();
        @Query("MATCH (x) BUILD (x)-[:made {w: 1}]->(:Made {w: 2}) MATCH (y)-[e:made {w: 1}]->(z:Made) RETURN z.w")
        List<Long> built();
        @Query("MATCH (x) SET x.written = x.v, x:Written INSERT (x)-[:written]->(x)")
        void write();
        @Query("MATCH (x = 'gone') DETACH DELETE x")
        void delete();
      }
      """;
  private static final String USES =
      """
      import sample.Shop.*;
      public class Uses {
        static final User ANN = new User(1, "Ann", Optional.of(Tier.HIGH));
        static final Item PEN = new Item(2, Set.of("blue"), Optional.empty());
        static final Item ONE = new Item(1, Set.of(), Optional.empty());

        static List<Object> read(Graph graph) {
          Shop shop = new ShopImpl(graph);
          return List.of(shop.users(), shop.items(), shop.bought(), shop.noted(), ShopSchema.check(graph),
              ShopImpl.missingNames(graph));
        }
        public static Object load() {
          return read(ShopSchema.loader().edge("n", new About(), 2).edge(ANN, new Bought(3), PEN)
              .edge(1L, new Bought(3), 2).edge(ANN, new Rates(5), PEN).edge(ANN, new Trusts(), ANN)
              .node("n", new Note("hi")).build());
        }
        public static Object twoTypes() { return ShopSchema.loader().node(ANN).node(ONE); }
        public static Object shared() {
          return read(ShopSchema.loader().allowSharedKeys().node(ANN).node(ONE).node(ANN).build());
        }
        public static Object twoRecords() {
          return ShopSchema.loader().allowSharedKeys().node(ANN).node(new User(1, "Bo", Optional.empty()));
        }
        public static Object nullComponent() { return ShopSchema.loader().node(new Note(null), new Note(null)); }
        public static Object wrongEnd() {
          return ShopSchema.loader().node(ANN).edge(1L, new Bought(1), 1).build();
        }
        public static Object check(Graph graph) { return ShopSchema.check(graph); }
        public static Object missing(Graph graph) { return PlainImpl.missingNames(graph); }
        public static Object afterDelete(Graph graph) {
          GraphStore store = GraphStore.of(graph);
          new PlainImpl(store).delete();
          return store.snapshot();
        }
      }
      """;
  private static final ClassLoader CLASSES = compile();

  @Test
  void loadedRecordsComeBackAndFitTheSchema() throws Exception {
    assertThat(call("load").toString())
        .isEqualTo(
            "[[User[id=1, name=Ann, tier=Optional[HIGH]]], [Item[id=2, tags=[blue], name=Optional.empty]],"
                + " [Bought[count=3], Bought[count=3]], [2], [], []]");
  }

  @Test
  void oneKeyUnderTwoTypesNeedsLeave() throws Exception {
    assertThat(assertThrows(IllegalArgumentException.class, () -> call("twoTypes")))
        .hasMessageThat()
        .matches("the key 1 belongs to both User.* and Item.*allowSharedKeys.*");
    assertThat(call("shared").toString())
        .startsWith(
            "[[User[id=1, name=Ann, tier=Optional[HIGH]]], [Item[id=1, tags=[], name=Optional[Ann]]]");
  }

  @Test
  void otherMistakesAreNamed() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> call("twoRecords")))
        .hasMessageThat()
        .matches(".*Ann.*Bo.*\\]");
    assertThat(assertThrows(NullPointerException.class, () -> call("nullComponent")))
        .hasMessageThat()
        .startsWith("text is null in Note");
    assertThat(assertThrows(IllegalStateException.class, () -> call("wrongEnd")))
        .hasMessageThat()
        .isEqualTo("an edge labelled bought names the key 1, but no Item has it");
  }

  @Test
  void theCheckFindsEachSortOfDifference() throws Exception {
    Graph graph =
        MemoryGraph.builder()
            .node(1, List.of("User"), Map.of("name", List.of("A", "B"), "tier", "MID", "age", 3))
            .node("u", "User", "Admin")
            .node(3, "User")
            .node(2, List.of("Item"), Map.of("tags", List.of("a", 1L)))
            .edge(1, "bought", 2, Map.of("count", 1.5))
            .edge(2, "bought", "bare")
            .edge(1, "likes", 2)
            .edge(1, "likes", 3, Map.of("stars", 1))
            .edge(1, "sold", 2)
            .edge("gone", "lost", 1)
            .build();
    assertThat((List<?>) call("check", (Graph) call("afterDelete", graph)))
        .containsExactly(
            "Item.tags has a value of type Long that does not fit String: 1 node, (2)",
            "User.id has a value of type String that does not fit Long: 1 node, (u)",
            "User.name is one value, but has several: 1 node, (1)",
            "User.name is required, but missing: 2 nodes, such as (u)",
            "User.tier has a value of type String that does not fit Tier: 1 node, (1)",
            "a node has no label: 1 node, (bare)",
            "no node type is labelled 'Admin': 1 node, (u)",
            "no property is named 'age' in User: 1 node, (1)",
            "Bought.count has a value of type Double that does not fit Integer: 1 edge, (1)-[bought]->(2)",
            "Rates.stars is required, but missing: 1 edge, (1)-[likes]->(2)",
            "no edge type is labelled 'sold': 1 edge, (1)-[sold]->(2)",
            "no property is named 'stars' in Trusts: 1 edge, (1)-[likes]->(3)",
            "the schema has no bought edge from Item to a node with no label: 1 edge, (2)-[bought]->(bare)")
        .inOrder();
  }

  @Test
  void missingNamesAreThoseReadAndNowhereInTheGraph() throws Exception {
    Graph graph =
        MemoryGraph.builder()
            .node(1, List.of("A"), Map.of("p", 1, "km", 1))
            .edge(1, "a", 2, Map.of("q", 1))
            .node("gone", List.of("B"), Map.of("r", 1))
            .edge("gone", "b", 1, Map.of("t", 1))
            .build();
    assertThat(
            String.join(
                ", ",
                ((List<?>) call("missing", (Graph) call("afterDelete", graph)))
                    .stream().map(Object::toString).toList()))
        .isEqualTo(
            "node label 'B', node label 'C', edge label 'b', edge label 'c', edge label 'd',"
                + " node property 'r', node property 's', node property 'u', node property 'v',"
                + " edge property 'km', edge property 't'");
  }

  @Test
  void anEdgeBetweenTheWrongRecordsDoesNotCompile() {
    String wrong =
        "class Wrong { Object o = ShopSchema.loader().edge(Uses.PEN, new Shop.Bought(1), Uses.ANN); }";
    Compilation compilation =
        Javac.compile(IMPORTS + SHOP, IMPORTS + PLAIN, IMPORTS + USES, IMPORTS + wrong);
    assertThat(compilation.errors().stream().map(Diagnostic::getCode).toList())
        .containsExactly("compiler.err.cant.apply.symbols");
  }

  private static ClassLoader compile() {
    Compilation compilation = Javac.compile(IMPORTS + SHOP, IMPORTS + PLAIN, IMPORTS + USES);
    assertThat(compilation.diagnostics()).isEmpty();
    return new GeneratedClasses(compilation);
  }

  private static Object call(String method, Graph... graphs) throws Exception {
    Class<?>[] types = Stream.of(graphs).map(graph -> Graph.class).toArray(Class<?>[]::new);
    try {
      return CLASSES
          .loadClass("sample.Uses")
          .getMethod(method, types)
          .invoke(null, (Object[]) graphs);
    } catch (InvocationTargetException e) {
      throw (Exception) e.getCause();
    }
  }
}
