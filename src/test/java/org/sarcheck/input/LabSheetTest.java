package org.sarcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Power;
import org.sarcheck.device.Transmitter;
import org.sarcheck.problem.Problem;

class LabSheetTest {
  private static final String HEAD = "Channel,Frequency (MHz),Max Power (dBm),Distance (mm)\n";

  /** A channel's inputs as typed, such as "power 4 dBm; gain 1 dBi". */
  private static String inputs(Channel channel) {
    Power power = channel.power();
    Map<String, Declared<?>> all = new LinkedHashMap<>();
    all.put("power", power.tuneUpMw());
    all.put("measured", power.measuredMw());
    all.put("eirp", power.eirpMw());
    all.put("erp", power.erpMw());
    all.put("field", power.field());
    all.put("gain", power.gainDbi());
    all.put("duty", power.duty());
    all.put("sar", channel.placements().get(0).sarWKg());
    return Stream.concat(
            all.entrySet().stream()
                .filter(input -> input.getValue() != null)
                .map(input -> input.getKey() + " " + input.getValue().text()),
            channel.claimed().stream().map(claim -> claim.key() + "=" + claim.text()))
        .collect(Collectors.joining("; "));
  }

  private static Read columns(String headings, String cells, ReadOptions options) {
    String text = "Freq. (MHz);Separation (mm);" + headings + "\n2402;5;" + cells + "\n";
    return Read.csv(text.replace(';', '\t'), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MAX TUNE UP POWER (DBM) | 4 | power 4 dBm
          Pmax [mW] | 2.5 | power 2.5 mW
          power_dbm | 4 | power 4 dBm
          Power/W | 0.1 | power 0.1 W
          Power (dBm) | 3 mW | power 3 mW
          Power;Unit | 3;mW | power 3 mW
          Tune-up limit (dBm) | 4 | power 4 dBm
          Tune up tolerance (dBm) | 8±1 | power 8±1 dBm
          Target with Tolerance (dBm) | 8±1 | power 8±1 dBm
          Target (dBm);Tolerance ±(dB) | 3;1 | power 3 dBm ±1 dB
          Tolerance;Target Power (dBm) | +1/-2;3 | power 3 dBm +1/-2
          Tune-up Power (dBm);Tolerance (dB) | 3;1 | power 3 dBm ±1 dB
          Max Tune Up Power (dBm);Tolerance (dB) | 3;1 | power 3 dBm
          Target (dBm);Tolerance (dB);Max Power (dBm) | 3;1;4 | power 4 dBm
          Target (dBm);Tolerance (dB);Max Power (dBm) | 3;2;4 | power 3 dBm ±2 dB
          Output Power (dBm);Tolerance (dB) | 3;±1 | power 3 dBm ±1 dB; measured 3 dBm
          Output Power (dBm);(dB);Tune-up Power (dBm) | 3;±1;3.5 | power 3.5 dBm; measured 3 dBm
          Max Power (dBm);Rated Power (dBm) | 3;5 | power 5 dBm
          Max Power (mW);Max Power (dBm) | 2.51;4 | power 4 dBm
          Max Power (dBm);Max Power (mW) | 3;2.2 | power 2.2 mW
          Max Power (dBm);Max Power (mW) | ;2.2 | power 2.2 mW
          Max Power (dBm);Max Power (mW) | 9,6;9,120 | power 9,6 dBm
          Peak Output Power (dBm);Average Power (dBm) | 12;9 | measured 9 dBm
          Peak Output Power (dBm);Average Power (dBm) | 12;N/A | measured 12 dBm
          Power (dBm);Level (dBm);Limit (dBm) | 4;3;30 | power 4 dBm
          Power (dBm);Time-averaged power (dBm);Duty (%) | 9;6;50 | power 9 dBm; duty 50%
          Max. E.I.R.P. (dBm, Peak);ERP (mW) | 3;1 | eirp 3 dBm; erp 1 mW
          Field Strength (dBµV/m @3m) | 96.7 | field 96.7 dBµV/m at 3 m
          Field Strength (dBuV/m);Test Distance (m) | 96.7;10 | field 96.7 dBµV/m at 10 m
          Power (dBm);Antenna Gain (numeric);Duty Cycle | 4;1.26;1/4 | power 4 dBm; gain 1.26 numeric; duty 1/4
          Power (dBm);Gain (dBi);Gain (numeric) | 4;1;1.26 | power 4 dBm; gain 1 dBi
          Power (dBm);Reported SAR (W/kg) | 20;0.8 | power 20 dBm; sar 0.8 W/kg
          Power (dBm);SAR (W/kg);PSD (dBm/MHz) | 20;0.8;30 | power 20 dBm
          Power (dBm);Calculation result;Limit | 4;0,80;3,0 | power 4 dBm; exclusion_value=0.80; limit=3.0
          Power (dBm);Result;Exemption Limit (mW) | 4;PASS;3060 | power 4 dBm; verdict=exempt; limit=3060
          Power (dBm);Power Density (mW/cm²);Limit | 4;0.01;1 | power 4 dBm; power_density_mw_cm2=0.01; limit_mw_cm2=1
          最大功率（dBm）;天线增益(dBi) | 4;1 | power 4 dBm; gain 1 dBi
          """)
  void findsColumnsByHeading(String headings, String cells, String read) {
    assertThat(inputs(columns(headings, cells, ReadOptions.NONE).channel())).isEqualTo(read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Level (dBm) | 4 | Level (dBm)=power | power 4 dBm
          Power (dBm);Duty Cycle | 4;50 | Duty Cycle=duty % | power 4 dBm; duty 50%
          Pegel | 4 | Pegel=power dBm | power 4 dBm
          Power | 4 | Power=power dBm | power 4 dBm
          Power (dB) | 4 | Power (dB)=power dBm | power 4 dBm
          Power (dBm);Level (dBm) | 4;9 | Level (dBm)=ignore | power 4 dBm
          Power (dBm);Level (dBm) | 4;9 | Level (dBm)=power | power 9 dBm
          Power (dBm);Power (mW) | 4;25 | D=ignore | power 4 dBm
          Tune up tolerance (dBm) | 9 | Tune up tolerance (dBm)=power | power 9 dBm
          Ant 1 Power (dBm);Ant 2 Power (dBm) | 4;3 | Ant 1 Power (dBm)=power | power 4 dBm
          Field Strength (dBuV/m) | 90 | Field Strength (dBuV/m)=field at 3 m | field 90 dBµV/m at 3 m
          """)
  void aDoubtIsSettledByTheFlagThatItsMessageOffers(
      String headings, String cells, String flag, String read) {
    assertThat(columns(headings, cells, ReadOptions.NONE).refusal())
        .contains("--column '" + flag + "'");
    assertThat(inputs(columns(headings, cells, Read.columns(flag)).channel())).isEqualTo(read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CH2,2441,4, | row 3, column D: This row has no distance
          CH2,2441,,5 | row 3, column C: This row has no power
          CH2,,4,5 | row 3, column B: This row has no frequency
          CH2,,, | row 3, column B: This row has no frequency
          ,2441,, | This row has no power
          Note,2441,n/a,5 | only "n/a"
          CH2,2441,4x,5 | row 3, column C: power "4x" cannot be read
          CH2,TBD,TBD,TBD | frequency "TBD"
          CH2,2441,#REF!,5 | holds the error #REF!
          CH2,2441,3,5,5 | more cells than there are headings
          CH2,2441,"1,250 mW",5 | 1.250 mW or 1250 mW
          CH2,2441,4,"5 | Quotes open here
          ,(GHz),(W),(m) | has no power column
          """)
  void aRowWithAFaultRefusesItsDevice(String row, String message) {
    assertThat(Read.csv(HEAD + "CH1,2402,4,5\n" + row + "\nCH3,2480,4,5\n").refusal())
        .startsWith("sheet.csv:3: ")
        .contains(message);
  }

  @Test
  void everyInputKnowsItsCell() {
    Read read = Read.csv("Title\n\nRemarks," + HEAD + "new,CH1,2402,4,5\n");
    assertThat(read.channel().power().tuneUpMw().origin())
        .isEqualTo(new Origin("sheet.csv", 4, null, "D"));
    assertThat(read.columns)
        .contains(
            new ColumnReading(null, 3, "A", "Remarks", null, null),
            new ColumnReading(null, 3, "D", "Max Power (dBm)", "power", "dBm"));
    assertThat(read.noticed()).contains("Columns not read: A \"Remarks\"");
  }

  @Test
  void sectionsGiveModesAndNotesAreNamed() {
    Read read =
        Read.csv(
            HEAD
                + "802.11b,,,\n1,2412,4,5\n\n"
                + HEAD
                + "802.11g\n1,2412,4,5\n\n"
                + "Note: power is the maximum, 1 dB over target, 2 antennas\nTested by,Lab 2\n");
    assertThat(read.channels()).extracting(Channel::mode).containsExactly("802.11b", "802.11g");
    assertThat(read.device().assumptions())
        .extracting(Assumption::code)
        .containsExactly("one-transmitter-assumed");
    assertThat(read.noticed()).contains("Rows not read as channels: 9, 10.");
  }

  @Test
  void aSecondTableHasItsOwnColumnsAndUnits() {
    Read read = Read.csv(HEAD + "1,2402,10,5\n\nDistance (cm),Power (W),f (GHz)\n2,0.1,5.8\n");
    assertThat(read.channels())
        .extracting(
            one ->
                one.frequencyMhz().value().low()
                    + " "
                    + one.power().tuneUpMw().value().high()
                    + " "
                    + one.placements().get(0).distanceMm().value())
        .containsExactly("2402.0 10.0 5.0", "5800.0 100.0 20.0");
    assertThat(read.device().assumptions()).hasSize(1);
  }

  @Test
  void headingsMayTakeTwoRows() {
    String text =
        """
        ,,Tune-up,,Measured,
        CH,Frequency,Power (dBm),Power (mW),Power (dBm),Distance
        ,MHz,,,,cm
        1,2402,4,2.51,3,1
        """;
    assertThat(inputs(Read.csv(text).channel())).isEqualTo("power 4 dBm; measured 3 dBm");
    assertThat(Read.csv(text.replace("2.51", "25.1")).refusal()).contains("disagrees");
  }

  @Test
  void strayDigitsInAScannedHeadingAreNamedAndARemarkIsNoHeading() {
    Read scanned = Read.csv("Frequency,Max Power,Distance\n(MHz),,(mm)\n963,(dBm),\n2402,4,5\n");
    assertThat(scanned.channels()).extracting(LabSheetTest::inputs).containsExactly("power 4 dBm");
    assertThat(scanned.noticed()).contains("Rows not read as channels: 3.");
    assertThat(Read.csv("Remarks," + HEAD + "peak (dBm),1,2402,4,5\n,2,2441,4,5\n").channels())
        .hasSize(2);
  }

  @Test
  void aModeMayStandAtTheTopOrInTheMiddleOfItsRows() {
    String rows =
        "Mode,"
            + HEAD
            + "%s,1,2402,4,5\n%s,2,2441,4,5\n,3,2480,4,5\n%s,1,2402,4,5\n%s,2,2441,4,5\n,3,2480,4,5\n";
    for (String text :
        List.of(rows.formatted("A", "", "B", ""), rows.formatted("", "A", "", "B"))) {
      assertThat(Read.csv(text).channels())
          .extracting(Channel::mode)
          .containsExactly("A", "A", "A", "B", "B", "B");
    }
  }

  @Test
  void antennasSplitTransmittersAndFlagsDeclareGroups() {
    String text =
        """
        Technology,Band,Antenna,Frequency,Power
        WLAN,2.4G,1,2412 MHz,4 dBm
        ,5G,,5180 MHz,4 dBm
        ,,2,5180 MHz,4 dBm
        BR+EDR,,,2402 MHz,4 dBm
        """;
    Device device =
        Read.csv(
                text,
                new ReadOptions(
                    "1 cm", "2 dBi", List.of(), List.of(), List.of("br+edr + WLAN Antenna 2")))
            .device();
    assertThat(device.transmitters())
        .extracting(Transmitter::name)
        .containsExactly("WLAN Antenna 1", "WLAN Antenna 2", "BR+EDR");
    assertThat(device.simultaneous()).containsExactly(List.of("BR+EDR", "WLAN Antenna 2"));
    Channel first = device.transmitters().get(0).channels().get(0);
    assertThat(first.placements().get(0).distanceMm())
        .isEqualTo(new Declared<>(10.0, "1 cm", Origin.at("--distance", 0)));
    assertThat(first.power().gainDbi().value()).isEqualTo(2);
    assertThat(
            Read.csv(text, new ReadOptions("1 cm", null, List.of(), List.of(), List.of("none")))
                .device()
                .simultaneous())
        .isEmpty();
    assertThat(
            Read.csv(text, new ReadOptions("1 cm", null, List.of(), List.of(), List.of("BT+NFC")))
                .refusal())
        .contains("\"BT\", which is no transmitter");
    assertThat(Read.csv(text).refusal()).contains("no distance column", "--distance");
    assertThat(Read.csv(text, Read.distance("5")).refusal())
        .contains("--distance \"5\" has no unit");
  }

  @Test
  void aDeviceWhoseRowsComeBackIsOneDevice() {
    Read read =
        Read.csv(
            "Model,"
                + HEAD
                + "A,1,2402,4,5\nB,1,2402,4,5\n,2,2441,x,5\nC,1,2402,4,5\na,2,2480,4,5\nD,1,2402,4,5\n");
    assertThat(read.devices)
        .extracting(device -> device.id() + device.transmitters().get(0).channels().size())
        .containsExactly("A2", "C1", "D1");
    assertThat(read.problems).extracting(Problem::line).containsExactly(4);
  }

  @Test
  void eachDeviceIsHandedOverBeforeLaterOnesAreRead() {
    List<String> heard = new ArrayList<>();
    String text =
        "Model,"
            + HEAD
            + "A,1,2402,4,5\nB,1,2402,4,5\nModel,Frequency,Power,Distance\nC,1 GHz,1 W,1 m\n";
    DeviceReader.read(
        "-",
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        ReadOptions.NONE,
        new DeviceSink() {
          @Override
          public void device(Device device) {
            heard.add(device.id());
          }

          @Override
          public void refused(Problem problem) {
            heard.add(problem.describe());
          }

          @Override
          public void column(String source, ColumnReading reading) {
            if (reading.column().equals("A")) {
              heard.add("row " + reading.row());
            }
          }
        });
    assertThat(heard).containsExactly("row 1", "A", "row 4", "B", "C");
  }

  @Test
  void aBlankNameWithNoneAboveIsRefused() {
    assertThat(Read.csv("Radio," + HEAD + ",1,2402,4,5\nBT,2,2441,4,5\n").refusal())
        .contains("row 2, column A: The transmitter is blank");
    assertThat(Read.csv("Model," + HEAD + ",1,2402,4,5\nA,2,2441,4,5\nB,2,2441,4,5\n").refusal())
        .contains("The device is blank");
  }

  @Test
  void aBlankExposureIsNeverAnExtremity() {
    Read read =
        Read.csv("Exposure," + HEAD + "Limb,1,2402,4,5\n,2,2441,4,5\nBody-worn,3,2480,4,5\n");
    assertThat(read.channels())
        .extracting(one -> one.placements().get(0).exposure())
        .containsExactly(Exposure.EXTREMITY, Exposure.HEAD_BODY, Exposure.HEAD_BODY);
    assertThat(read.device().assumptions())
        .extracting(Assumption::code)
        .containsExactly("exposure-assumed");
  }

  @Test
  void whatIsTakenOnTrustDrawsAWarning() {
    Read read = Read.csv("Frequency (MHz),Target (dBm),Distance (mm)\n2.402,4,5\n");
    assertThat(read.device().assumptions())
        .extracting(Assumption::code)
        .containsExactly("tolerance-missing", "frequency-unit-doubtful");
  }

  @Test
  void theOtherNumbersOfATableSettleAComma() {
    String head = "Frequency (MHz);Power (mW);Distance (cm)\n";
    assertThat(Read.csv(head + "2402;1,250;0,5\n").channel().power().tuneUpMw().value().high())
        .isEqualTo(1.25);
    assertThat(Read.csv(head + "2,402;1;0.5\n").channel().frequencyMhz().value().high())
        .isEqualTo(2402);
    assertThat(Read.csv(head + "2.402;1;0,5\n").refusal()).contains("2.402 MHz or 2402 MHz");
  }

  @Test
  void aColumnFlagThatNamesNothingIsRefused() {
    String text = HEAD + "1,2402,4,5\n";
    assertThat(Read.csv(text, Read.columns("Chanel=mode")).refusal())
        .contains("Did you mean \"Channel\"?");
    assertThat(Read.csv(text, Read.columns("Channel=colour")).refusal()).contains("names no field");
    assertThat(Read.csv(text, Read.columns("Channel")).refusal())
        .contains("needs a heading and a field");
    assertThat(Read.csv(HEAD).refusal()).contains("No table of channels");
  }

  @Test
  void headingsInAnotherLanguageAreNamedByFlags() {
    Read read =
        Read.csv(
            "Takt;Leistung\n2402;4\n",
            new ReadOptions(
                "5 mm", null, List.of(), List.of("takt=frequency MHz", "B=eirp dBm"), List.of()));
    assertThat(inputs(read.channel())).isEqualTo("eirp 4 dBm");
  }
}
