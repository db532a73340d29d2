package org.hoverplan.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;

/** The values of one column of a row group, a row at a time. */
final class ParquetColumn {
  /**
   * A number, a boolean, bytes or null.
   *
   * @param repetition how deep the list lies that it continues; 0 for the first of its row
   */
  record Value(int repetition, @Nullable Object content) {}

  private final ParquetFile.Leaf leaf;
  private final ColumnReader reader;
  private long left;

  ParquetColumn(ParquetFile.Leaf leaf, ParquetPages pages) {
    this.leaf = leaf;
    SchemaElement element = leaf.element();
    PrimitiveTypeName kind =
        PrimitiveTypeName.valueOf(element.getType().name().replaceFirst("^BYTE_ARRAY", "BINARY"));
    PrimitiveType type =
        new PrimitiveType(
            Type.Repetition.OPTIONAL, kind, element.getType_length(), element.getName());
    ColumnDescriptor descriptor =
        new ColumnDescriptor(
            leaf.path().toArray(String[]::new), type, leaf.repetitions(), leaf.definitions());
    reader = new ColumnReaderImpl(descriptor, pages, new PrimitiveConverter() {}, null);
    left = pages.getTotalValueCount();
  }

  /** The next row's values: one, unless the column lies in a list or a map. */
  List<Value> nextRow() throws EOFException {
    if (left <= 0) {
      throw new EOFException();
    }
    List<Value> row = new ArrayList<>(1);
    do {
      row.add(
          new Value(
              reader.getCurrentRepetitionLevel(),
              reader.getCurrentDefinitionLevel() == leaf.definitions() ? content() : null));
      InputLimits.requireVertices(row.size());
      if (--left > 0) {
        reader.consume();
      }
    } while (left > 0 && reader.getCurrentRepetitionLevel() > 0);
    return row;
  }

  /** A value of this column as an attribute's text, which is empty for null. */
  String text(Value value) {
    Object content = value.content();
    if (content != null && leaf.element().getConverted_type() == ConvertedType.DECIMAL) {
      BigInteger digits =
          content instanceof byte[] bytes
              ? new BigInteger(bytes)
              : new BigInteger(content.toString());
      return NumberColumn.typed(new BigDecimal(digits, leaf.element().getScale()).toString());
    }
    return content instanceof byte[] bytes
        ? new String(bytes, UTF_8)
        : NumberColumn.typed(Objects.toString(content, ""));
  }

  private Object content() {
    return switch (leaf.element().getType()) {
      case BOOLEAN -> reader.getBoolean();
      case INT32 -> reader.getInteger();
      case INT64 -> reader.getLong();
      case FLOAT -> reader.getFloat();
      case DOUBLE -> reader.getDouble();
      default -> reader.getBinary().getBytes();
    };
  }
}
