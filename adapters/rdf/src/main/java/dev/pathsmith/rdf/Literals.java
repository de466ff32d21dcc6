package dev.pathsmith.rdf;

import dev.pathsmith.load.spi.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Converts between literals and the Java values that queries compare. */
final class Literals {
  private Literals() {}

  /** The Java value; or the Jena node itself, where no Java value would lead back to it. */
  static Object value(Node literal) {
    String text = literal.getLiteralLexicalForm();
    String datatype = literal.getLiteralDatatypeURI();
    if (!literal.getLiteralLanguage().isEmpty()) {
      return text;
    }
    if (!datatype.startsWith(XSDDatatype.XSD + "#") || !literal.getLiteral().isWellFormed()) {
      return literal;
    }
    try {
      return switch (datatype.substring(XSDDatatype.XSD.length() + 1)) {
        case "string" -> text;
        case "boolean" -> ValueType.BOOLEAN.parse(text.strip());
        case "decimal" -> ValueType.DECIMAL.parse(text.strip());
        case "double", "float" -> ValueType.DOUBLE.parse(text.strip().replace("INF", "Infinity"));
        case "date" -> ValueType.DATE.parse(text);
        case "dateTime" ->
            (text.matches(".*T[\\d:.]*") ? ValueType.LOCAL_DATE_TIME : ValueType.INSTANT)
                .parse(text);
        default -> literal.getLiteralValue() instanceof Number whole ? narrow(whole) : literal;
      };
    } catch (IllegalArgumentException beyondJava) {
      return literal;
    }
  }

  private static Number narrow(Number whole) {
    return whole instanceof BigInteger ? whole : (Number) whole.longValue();
  }

  /** The literal of a value. One that XML Schema has no type for becomes its text. */
  static Node literal(Object value) {
    if (value instanceof Node literal) {
      return literal;
    }
    String text = ValueType.text(value);
    return switch (ValueType.of(value.getClass()).orElse(ValueType.STRING)) {
      case BOOLEAN -> typed(text, XSDDatatype.XSDboolean);
      case BYTE, SHORT, INT, LONG, BIG_INTEGER -> typed(text, XSDDatatype.XSDinteger);
      case FLOAT, DOUBLE -> typed(text.replace("Infinity", "INF"), XSDDatatype.XSDdouble);
      case DECIMAL -> typed(((BigDecimal) value).toPlainString(), XSDDatatype.XSDdecimal);
      case DATE -> typed(text, XSDDatatype.XSDdate);
      case INSTANT -> typed(text, XSDDatatype.XSDdateTime);
      case LOCAL_DATE_TIME ->
          typed(
              DateTimeFormatter.ISO_LOCAL_DATE_TIME.format((LocalDateTime) value),
              XSDDatatype.XSDdateTime);
      case DATE_TIME, ZONED_DATE_TIME ->
          typed(
              DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(ZonedDateTime.parse(text)),
              XSDDatatype.XSDdateTime);
      default -> NodeFactory.createLiteralString(text);
    };
  }

  private static Node typed(String text, RDFDatatype datatype) {
    return NodeFactory.createLiteralDT(text, datatype);
  }
}
