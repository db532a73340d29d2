package org.hoverplan.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberColumnTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          8.550        | 12.5         | 8.55
          8.550        | 0.125        | 8.55
          8.550        | 1234.567     | 8.55
          8.550        | 1,200,000    | 8.55
          8.550        | 1 200.500    | 8.55
          8.550        | 12,5         | 8550
          8.550        | 1.200.000    | 8550
          8,550        | 12.5 m       | 8550
          8,550        | 1.200,5      | 8.55
          2.500 ft AGL | 120,5 m      | 2500 ft AGL
          1'500 m      | 3            | 1500 m
          -1.500       | 2,5          | -1500
          """)
  void anotherCellSettlesIt(String cell, String other, String plain) {
    NumberColumn column = NumberColumn.of(List.of(cell, "", "none", other));
    assertThat(column.doubt()).isEmpty();
    assertThat(column.orThousands().plain(cell)).isEqualTo(plain);
    assertThat(column.orFractions().plain(cell)).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"8.550|950|2500", "8,550|7|", "8.550|12.5|12,5", "8.550|1.2.2020|"})
  void theCallerChoosesWhereNothingDoes(String cell, String second, String third) {
    NumberColumn column = NumberColumn.of(List.of(cell, second, String.valueOf(third)));
    assertThat(column.orFractions().number(cell)).isEqualTo(8.55);
    assertThat(column.orThousands().number(cell)).isEqualTo(8550);
    assertThat(column.orThousands().doubt().orElseThrow())
        .contains("may be 8.55 or 8550, and is read as 8550.");
  }

  @Test
  void aTypedNumberIsNeverInDoubt() {
    String typed = NumberColumn.typed("8.125");
    NumberColumn column = NumberColumn.of(List.of(typed)).orThousands();
    assertThat(column.isAmbiguous()).isFalse();
    assertThat(column.number(typed)).isEqualTo(8.125);
    assertThat(NumberColumn.typed("8.5")).isEqualTo("8.5");
  }

  @Test
  void theFilesMarkCountsOnlyWhereTheColumnIsSilent() {
    assertThat(NumberColumn.of(List.of("1.500")).inFileWith(',').number("1.500")).isEqualTo(1500);
    assertThat(NumberColumn.of(List.of("1.500")).inFileWith('.').isAmbiguous()).isFalse();
    assertThat(NumberColumn.of(List.of("1.500", "2.5")).inFileWith(',').number("1.500"))
        .isEqualTo(1.5);
    assertThat(NumberColumn.of(List.of("1.500", "750")).inFileWith('.').isAmbiguous()).isTrue();
  }
}
