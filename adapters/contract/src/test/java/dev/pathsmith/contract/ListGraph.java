package dev.pathsmith.contract;

import dev.pathsmith.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A graph over two lists, where a position is an id. The manual walks through it. */
final class ListGraph implements Graph {
  record Place(Object key, Set<String> labels, Map<String, Object> properties) {}

  record Link(int from, String label, int to, Map<String, Object> properties) {}

  private final List<Place> places;
  private final List<Link> links;
  private final Map<Object, Integer> ids = new HashMap<>();

  ListGraph(List<Place> places, List<Link> links) {
    this.places = List.copyOf(places);
    this.links = List.copyOf(links);
    places.forEach(place -> ids.put(byValue(place.key()), ids.size()));
  }

  @Override
  public int find(Object key) {
    return ids.getOrDefault(byValue(key), NONE);
  }

  private static Object byValue(Object key) {
    return key instanceof Integer small ? Long.valueOf(small) : key;
  }

  @Override
  public int nodeIdLimit() {
    return places.size();
  }

  @Override
  public Object key(int node) {
    return places.get(node).key();
  }

  @Override
  public Set<String> labels(int node) {
    return places.get(node).labels();
  }

  @Override
  public Map<String, Object> nodeProperties(int node) {
    return places.get(node).properties();
  }

  @Override
  public int edgeIdLimit() {
    return links.size();
  }

  @Override
  public int from(int edge) {
    return links.get(edge).from();
  }

  @Override
  public int to(int edge) {
    return links.get(edge).to();
  }

  @Override
  public String label(int edge) {
    return links.get(edge).label();
  }

  @Override
  public Map<String, Object> edgeProperties(int edge) {
    return links.get(edge).properties();
  }
}
