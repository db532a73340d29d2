package org.hoverplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
  @ParameterizedTest
  @CsvSource({
    "bandwidth_hz, 20MHz, 20e6", "bandwidth_hz, 1.4 mhz, 1.4e6", "frequency_hz, 3.5GHz, 3.5e9",
    "max_height_m, 400ft, 121.92", "max_height_m, 0.12 km, 120", "max_height_m, 1e2m, 100",
    "target.served_share, 95%, 0.95", "demand_bps, 5 Mbit/s, 5e6", "demand_bps, 5MBPS, 5e6",
    "demand_bps, 2 MBps, 16e6", "demand_bps, 2kB/s, 16e3", "demand_bps, 2Mb/s, 2e6",
    "power_dbm, 1W, 30", "power_dbm, 100 mW, 20", "power_dbm, -3dBW, 27",
    "speed_mps, 36km/h, 10", "step_s, 2min, 120"
  })
  void aUnitThatFitsTheKeyIsConverted(String key, String text, double value) {
    assertThat(Setting.number(key, 0, 1e12, "").parse(text)).isEqualTo(value);
  }

  @Test
  void listsAndRangesTakeUnits() {
    assertThat(Setting.numbers("power_dbm", 0, 90, "").parse("[1W, 20]"))
        .containsExactly(30.0, 20.0);
    assertThat(Setting.numbers("band_hz", 0, 1e9, "").parse("5MHz:15MHz:5MHz"))
        .containsExactly(5e6, 10e6, 15e6);
  }

  @ParameterizedTest
  @CsvSource({
    "height_m, 0, 100, 20MHz, in a unit that fits", "hotspots, 0, 100, 4m, is not a number.",
    "frequency_hz, 1e6, 1e12, 2.4, Did you mean 2.4GHz?",
        "served_share, 0, 1, 95, Did you mean 95%?",
    "power_dbm, -60, 90, 0W, out of range", "power_dbm, -60, 90, -1W, out of range"
  })
  void aSlipIsNamed(String key, double min, double max, String text, String message) {
    assertThatThrownBy(() -> Setting.number(key, min, max, "").parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(key, message);
  }
}
