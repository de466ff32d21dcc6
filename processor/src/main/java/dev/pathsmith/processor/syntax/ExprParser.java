package dev.pathsmith.processor.syntax;

import dev.pathsmith.processor.diagnostic.Rejection;
import dev.pathsmith.processor.diagnostic.Span;
import dev.pathsmith.processor.syntax.Expr.Symbol;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses expressions, one method for each level of precedence. */
final class ExprParser {
  private static final Map<String, Symbol> COMPARISONS =
      Map.of(
          "=", Symbol.EQUAL,
          "<", Symbol.LESS,
          "<=", Symbol.AT_MOST,
          ">", Symbol.GREATER,
          ">=", Symbol.AT_LEAST,
          "IN", Symbol.IN,
          "ALL IN", Symbol.ALL_IN,
          "STARTS WITH", Symbol.STARTS_WITH,
          "ENDS WITH", Symbol.ENDS_WITH,
          "CONTAINS", Symbol.CONTAINS);
  private static final Map<String, Symbol> DENIALS =
      Map.of("<>", Symbol.EQUAL, "!=", Symbol.EQUAL, "NOT IN", Symbol.IN);
  private static final Map<String, Symbol> SUMS =
      Map.of("+", Symbol.ADD, "-", Symbol.SUBTRACT, "||", Symbol.CONCAT);
  private static final Map<String, Symbol> PRODUCTS =
      Map.of("*", Symbol.MULTIPLY, "/", Symbol.DIVIDE, "%", Symbol.REMAINDER);

  private final Tokens tokens;

  private final Supplier<Expr> subqueries;

  /** Whether each CASE is the keyword. Finding out parses ahead, which must not be repeated. */
  private final Map<Token, Boolean> isCase = new HashMap<>();

  ExprParser(Tokens tokens, Supplier<Expr> subqueries) {
    this.tokens = tokens;
    this.subqueries = subqueries;
  }

  Expr expr() {
    return tokens.nested(() -> joined(Symbol.OR, () -> joined(Symbol.AND, this::negation)));
  }

  /** A string, a number or a parameter; null if none comes next. */
  @Nullable Expr key() {
    Token first = tokens.peek();
    return switch (first.kind()) {
      case STRING -> new Expr.Literal(tokens.take().text(), first.span());
      case PARAMETER -> new Expr.Parameter(tokens.take().text(), first.span());
      case NUMBER -> number("", first);
      default -> {
        boolean negative = tokens.peek(1).kind() == Token.Kind.NUMBER && tokens.accept("-");
        yield negative ? number("-", first) : null;
      }
    };
  }

  /** What follows the {@code =} of a node. */
  Expr computedKey() {
    Token first = tokens.peek();
    Expr key = key();
    if (key == null && !first.is("(") && (!first.isName() || isReserved(first))) {
      throw tokens.expected(
          "a key: a string, a number, a $parameter, a variable or an expression in parentheses");
    }
    if (key == null && tokens.accept("(")) {
      key = expr();
      tokens.expect(")");
    }
    return properties(key != null ? key : new Expr.Bare(tokens.name("a key"), first.span()), first);
  }

  static boolean isReserved(Token token) {
    return Stream.of("TRUE", "FALSE", "EMPTY", "NULL", "NOT", "DISTINCT").anyMatch(token::is);
  }

  private Expr joined(Symbol symbol, Supplier<Expr> operand) {
    Token first = tokens.peek();
    List<Expr> operands = tokens.separated(symbol.name(), operand);
    return operands.size() == 1
        ? operands.get(0)
        : new Expr.Operation(symbol, operands, tokens.since(first));
  }

  private Expr negation() {
    Token first = tokens.peek();
    return tokens.accept("NOT")
        ? operation(Symbol.NOT, first, tokens.nested(this::negation))
        : comparison();
  }

  private Expr comparison() {
    Token first = tokens.peek();
    Expr left = sum();
    if (tokens.accept("IS")) {
      boolean denied = tokens.accept("NOT");
      if (!tokens.accept("EMPTY") && !tokens.accept("NULL")) {
        throw tokens.expected("EMPTY or NULL");
      }
      Expr test = operation(Symbol.IS_EMPTY, first, left);
      return denied ? operation(Symbol.NOT, first, test) : test;
    }
    Symbol denied = operator(DENIALS);
    Symbol symbol = denied != null ? denied : operator(COMPARISONS);
    if (symbol == null) {
      return left;
    }
    Expr test = operation(symbol, first, left, sum());
    if (tokens.atAny("=", "<", "<=", ">", ">=", "<>", "!=")) {
      throw new Rejection(
          tokens.peek().span(),
          "comparisons cannot be chained",
          "join them with AND or OR; || joins strings");
    }
    return denied != null ? operation(Symbol.NOT, first, test) : test;
  }

  private Expr sum() {
    return leftToRight(SUMS, () -> leftToRight(PRODUCTS, this::signed));
  }

  private Expr leftToRight(Map<String, Symbol> operators, Supplier<Expr> operand) {
    Token first = tokens.peek();
    return continued(first, operand.get(), operators, operand);
  }

  private Expr continued(
      Token first, Expr left, Map<String, Symbol> operators, Supplier<Expr> operand) {
    Symbol symbol = operator(operators);
    if (symbol == null) {
      return left;
    }
    return tokens.nested(
        () -> continued(first, operation(symbol, first, left, operand.get()), operators, operand));
  }

  private Expr signed() {
    Token first = tokens.peek();
    Expr key = key();
    if (key == null && tokens.accept("-")) {
      return operation(Symbol.NEGATE, first, tokens.nested(this::signed));
    }
    Expr value = properties(key != null ? key : primary(), first);
    Habits.rejectAfterValue(tokens);
    if (!tokens.at(":") || !tokens.peek(1).isName()) {
      return value;
    }
    List<Expr> tests = new ArrayList<>();
    while (tokens.accept(":")) {
      tests.add(new Expr.LabelTest(value, tokens.name("a label"), tokens.since(first)));
    }
    if (tokens.atAny("|", "&")) {
      throw new Rejection(
          tokens.peek().span(),
          "a label test has no | or &",
          "for either label write x:A OR x:B, and for both x:A:B");
    }
    return tests.size() == 1
        ? tests.get(0)
        : new Expr.Operation(Symbol.AND, List.copyOf(tests), tokens.since(first));
  }

  private Expr properties(Expr owner, Token first) {
    if (!tokens.accept(".")) {
      return owner;
    }
    Expr property = new Expr.Property(owner, tokens.name("a property's name"), tokens.since(first));
    return tokens.at(".") ? tokens.nested(() -> properties(property, first)) : property;
  }

  private Expr primary() {
    Token first = tokens.peek();
    if (tokens.accept("(")) {
      Expr inner = expr();
      if (tokens.at(",")) {
        throw tokens.expected("')'", "a list takes square brackets: [1, 2]");
      }
      tokens.expect(")");
      if (tokens.at("-", "[") || tokens.at("<", "-", "[") || tokens.at("-", "-", ">")) {
        throw new Rejection(tokens.since(first), "a pattern is not an expression", Habits.SUBQUERY);
      }
      return inner;
    }
    if (tokens.accept("[")) {
      List<Expr> items = tokens.at("]") ? List.of() : tokens.separated(",", this::expr);
      rejectComprehension(items);
      tokens.expect("]");
      return new Expr.Operation(Symbol.LIST, items, tokens.since(first));
    }
    if (tokens.accept("?")) {
      return new Expr.PathVariable(tokens.name("a variable after '?'"), tokens.since(first));
    }
    if (tokens.accept("TRUE") || tokens.accept("FALSE")) {
      return new Expr.Literal(first.is("TRUE"), first.span());
    }
    if (tokens.accept("EMPTY") || tokens.accept("NULL")) {
      return new Expr.Literal(null, first.span());
    }
    if (isReserved(first)) {
      throw tokens.expected("an expression");
    }
    if (tokens.atAny("EXISTS", "COUNT", "COLLECT") && tokens.peek(1).is("{")) {
      return subqueries.get();
    }
    if (tokens.at("CASE") && atCase(first)) {
      return choice(first);
    }
    Name name = tokens.name("an expression");
    return tokens.at("(") ? call(name, first) : new Expr.Bare(name, name.span());
  }

  /** CASE is a keyword only where {@code [expr] WHEN expr THEN} follows. */
  private boolean atCase(Token first) {
    Boolean known = isCase.get(first);
    if (known == null) {
      known =
          tokens.at("CASE", "WHEN")
              || tokens.parses(
                  () -> {
                    tokens.take();
                    expr();
                    tokens.expect("WHEN");
                  });
      isCase.put(first, known);
    }
    return known;
  }

  private Expr choice(Token first) {
    tokens.take();
    // A variable may be called `when`.
    boolean plain = tokens.at("WHEN") && (!tokens.peek(1).is("WHEN") || tokens.peek(2).is("THEN"));
    Expr subject = plain ? null : expr();
    List<Expr.When> branches = new ArrayList<>();
    while (tokens.accept("WHEN")) {
      tokens.countElement();
      Expr when = expr();
      tokens.expect("THEN");
      branches.add(new Expr.When(when, expr()));
    }
    Expr otherwise = tokens.accept("ELSE") ? expr() : null;
    tokens.expect("END");
    return new Expr.Case(subject, List.copyOf(branches), otherwise, tokens.since(first));
  }

  private Expr along(Name function, Expr value, Token first) {
    boolean overNodes = tokens.accept("NODES", "(");
    Name path = tokens.name("a path's variable");
    if (overNodes) {
      tokens.expect(")");
    } else if (tokens.at("(")) {
      throw tokens.expected("')'", "write ALONG p for a path's edges, or ALONG nodes(p)");
    }
    tokens.expect(")");
    return new Expr.Along(function, value, path, overNodes, tokens.since(first));
  }

  private Expr call(Name function, Token first) {
    tokens.expect("(");
    if (Stream.of("COUNT", "SUM", "PRODUCT", "AVG", "MIN", "MAX", "COLLECT").anyMatch(first::is)) {
      // An aggregate, like each of its keys, is a column of a table.
      tokens.countElement();
    }
    boolean distinct = tokens.accept("DISTINCT");
    boolean star = tokens.accept("*");
    List<Expr> arguments = star || tokens.at(")") ? List.of() : tokens.separated(",", this::expr);
    rejectComprehension(arguments);
    if (distinct && arguments.size() == 1 && tokens.at("ALONG")) {
      throw tokens.expected(
          "')'",
          "a fold takes no DISTINCT; to count a path's different values write COUNT { UNWIND edges(p).name AS each }");
    }
    if (arguments.size() == 1 && tokens.accept("ALONG")) {
      return along(function, arguments.get(0), first);
    }
    List<Expr> by = tokens.accept("BY") ? tokens.separated(",", this::groupingKey) : List.of();
    tokens.expect(")");
    return new Expr.Call(function, distinct, star, arguments, by, tokens.since(first));
  }

  /** Rejects Cypher's {@code [x IN list WHERE ...]} and {@code any(x IN list WHERE ...)}. */
  private void rejectComprehension(List<Expr> items) {
    if (tokens.atAny("WHERE", "|")
        && !items.isEmpty()
        && items.get(items.size() - 1) instanceof Expr.Operation last
        && last.symbol() == Symbol.IN) {
      throw new Rejection(
          last.span(),
          "only a subquery can go through a list",
          "write EXISTS { UNWIND list AS x FILTER ... }, or COLLECT { UNWIND list AS x ... RETURN x }");
    }
  }

  private Expr groupingKey() {
    tokens.countElement();
    return expr();
  }

  private Expr number(String sign, Token first) {
    String text = sign + tokens.take().text();
    Span span = tokens.since(first);
    if (text.matches("-?\\d+")) {
      BigInteger whole = new BigInteger(text);
      if (whole.bitLength() < Long.SIZE) {
        return new Expr.Literal(whole.longValue(), span);
      }
    } else if (Double.isFinite(Double.parseDouble(text))) {
      return new Expr.Literal(fraction(text), span);
    }
    throw new Rejection(span, "this number is too large", "pass it as a BigDecimal parameter");
  }

  /** A double if one stands for exactly this number, and otherwise a decimal. */
  private static Object fraction(String text) {
    double near = Double.parseDouble(text);
    // An exponent of many digits would make arithmetic on the decimal endless.
    if (text.matches("(?i).*e[+-]?0*[1-9]\\d{4,}")) {
      return near;
    }
    BigDecimal exact = new BigDecimal(text);
    return Decimals.of(near).compareTo(exact) == 0 ? (Object) near : exact;
  }

  private @Nullable Symbol operator(Map<String, Symbol> operators) {
    for (Map.Entry<String, Symbol> operator : operators.entrySet()) {
      if (tokens.accept(operator.getKey().split(" ", -1))) {
        return operator.getValue();
      }
    }
    return null;
  }

  private Expr operation(Symbol symbol, Token first, Expr... operands) {
    return new Expr.Operation(symbol, List.of(operands), tokens.since(first));
  }
}
