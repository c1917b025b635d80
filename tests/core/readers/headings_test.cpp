#include "core/base/calendar.h"
#include "tests/support/registry.h"
#include "tests/support/tables.h"

#include <fmt/core.h>

#include <random>

namespace staylife::test {

class HeadingsTest : public QObject {
    Q_OBJECT

    static Layout layoutIn(const std::string& text) { return seriesOf({text}).open(0).layout(); }
    static ReadWind windIn(const std::string& text, const WindOptions& options = {}) {
        return readWind(seriesOf({text}), options);
    }
    static double degreesOf(const ReadWind& wind, std::size_t row = 0) {
        return units::degrees.fromCore(wind.measured.samples.at(row).direction);
    }

private slots:
    void aUnitIsFoundWhereverPeopleWriteIt() {
        for (const auto& [heading, unit] : {std::pair("[MPa] Stress", "MPa"),
                                            {"(kN) Force", "kN"},
                                            {"MPa gauge 3", "MPa"},
                                            {"kN_force", "kN"},
                                            {"acc_g", "g"},
                                            {"acc_z_g", "g"},
                                            {"acc_g_x", "g"},
                                            {"force_N", "N"},
                                            {"accel_m_s2", "m/s2"},
                                            {"StressMPa", "MPa"},
                                            {"ForcekN", "kN"},
                                            {"stressmpa", "MPa"},
                                            {"stress_MPa_ch1", "MPa"},
                                            {"AccelG", "g"},
                                            {"Напряжение, МПа", "MPa"}}) {
            QVERIFY2(loadUnitNamed(splitHeading(heading).unit) == loadUnitNamed(unit), heading);
        }
        for (const char* heading :
             {"acc_N", "disp_in", "PA 3", "Stress S", "Deflection at 10 m", "Force_x1000_N", "N load", "g"}) {
            QVERIFY2(splitHeading(heading).unit.empty(), heading);
        }
    }

    void namesAndUnitsComeFromAnyHeader() {
        for (const char* header :
             {"# columns: time [s], stress [MPa]\n", "# Column 1: time (s)\n# Column 2: stress (MPa)\n",
              "time(s)stress(MPa)\n", "s MPa\ntime stress\n", "# Fields: time stress\n# Units: s MPa\n",
              "# stress: gauge on the rod (MPa)\ntime stress\n"}) {
            const Layout layout = layoutIn(std::string(header) + "0.0 1.5\n0.1 2.5\n");
            QVERIFY2(layout.columns.at(1).name == "stress" && layout.columns.at(1).unit == "MPa", header);
        }
    }

    void everyServiceGivesItsMeanWindAndNotItsGust() {
        // Each has 4 m/s from 240° on 14 March 2021 at 06:00, then 6 m/s, with gusts of 9 m/s.
        for (const char* text :
             {"Stationsnamn;Mäthöjd\nOrt;10.0\n\nParameternamn;Beskrivning;Enhet\nVindhastighet;medelvärde "
              "10 min;meter per sekund\n\n"
              "Datum;Tid "
              "(UTC);Vindriktning;Kvalitet;Vindhastighet;Kvalitet\n2021-03-14;06:00:00;240;G;4.0;G\n2021-03-"
              "14;07:00:00;250;G;6.0;Y\n",
              "station_abbr;reference_timestamp;fkl010h1;dkl010h0;fkl010h0\nX;14.03.2021 "
              "06:00;9;240;4.0\nX;14.03.2021 07:00;9;250;6.0\n",
              "stn;time;fu3010z1;fu3010z0;dkl010z0\nX;202103140600;32.4;14.4;240\nX;202103140700;32.4;21.6;"
              "250\n",
              "NUM_POSTE;NOM_USUEL;AAAAMMJJHH;FXI;FF;QFF;DD;QDD\n1;A;2021031406;9.0;4.0;1;240;1\n1;A;"
              "2021031407;9.0;6.0;1;250;1\n",
              "numer_sta;date;dd;ff;u\n07005;20210314060000;240;4.0;mq\n07005;20210314070000;250;6.0;80\n",
              "time,station,ffx,dd,ff\n2021-03-14T06:00+00:00,105,9.0,240,4.0\n2021-03-14T07:00+00:00,105,9."
              "0,250,6.0\n",
              "idema,fint,vmax,vv,dmax,dv\n3195,2021-03-14T06:00:00,9.0,4.0,10,240\n3195,2021-03-14T07:00:00,"
              "9.0,6.0,10,250\n",
              "ob_time,src_id,wind_speed_unit_id,wind_direction,wind_speed\n2021-03-14 "
              "06:00:00,708,4,240,7.77537797\n2021-03-14 07:00:00,708,1,250,6\nend data\n",
              "Navn;Stasjon;Tid(norsk normaltid);Høyeste middelvind (1 "
              "t);Middelvind;Vindretning\nA;SN1;14.03.2021 06:00;9;4,0;240\n"
              "A;SN1;14.03.2021 07:00;9;6,0;250\nData er gyldig per 18.03.2023 (CC BY 4.0), Meteorologisk "
              "institutt (MET);;;;;\n",
              "observed,wind_max,wind_speed_past1h,wind_dir_past1h\n2021-03-14T06:00:00Z,9,4.0,240\n2021-03-"
              "14T07:00:00Z,9,6.0,250\n",
              "Vuosi,Kk,Pv,Klo,Aikavyöhyke,Tuulen suunta (deg),Puuskanopeus (m/s),Tuulen nopeus "
              "(m/s)\n2021,3,14,06:00,UTC,240,9,4\n2021,3,14,07:00,UTC,250,9,6\n",
              "wdsp:  -  Mean Wind Speed (kt)\n\ndate,ind,wdsp,ind,wddir\n14-mar-2021 "
              "06:00,2,7.77537797,2,240\n14-mar-2021 07:00,2,11.66306695,2,250\n",
              "\"STATION\",\"DATE\",\"WND\"\n\"1\",\"2021-03-14T06:00:00\",\"240,1,N,0040,1\"\n\"1\",\"2021-"
              "03-14T07:00:00\",\"999,9,V,0060,1\"\n"
              "\"1\",\"2021-03-14T08:00:00\",\"999,9,9,9999,9\"\n\"1\",\"2021-03-14T09:00:00\",\"100,1,N,"
              "0500,3\"\n",
              "latitude,longitude,elevation\n50.1,5.2,30.0\n\ntime,wind_speed_10m (km/h),wind_direction_10m "
              "(°)\n1615701600,14.4,240\n1615705200,21.6,250\n",
              "Datum;Zeit;Wind [m/s];Richtung\n44269;06:00;4,0;240\n44269;07:00;6,0;West\n",
              "time,maxwindspeed,windspeedkmh,winddir\n2021-03-14 06:00,32.4,14.4,240\n2021-03-14 "
              "07:00,32.4,21.6,250\n",
              "time,wind_speed (mp/h),wind_to_direction\n2021-03-14 06:00,8.94774517,60\n2021-03-14 "
              "07:00,13.42161775,70\n"}) {
            const ReadWind wind = windIn(text);
            QVERIFY2(wind.measured.samples.size() == 2 && std::abs(wind.meanSpeed - 5000) < 1e-4, text);
            QVERIFY2(std::abs(degreesOf(wind) - 240) < 1e-9 && wind.measured.interval == 3600, text);
            QVERIFY2(formatTimestamp(wind.measured.samples[0].time) == "2021-03-14 06:00", text);
        }
    }

    void zeroIsNorthOnlyWhereTheServiceSaysSo() {
        QCOMPARE(degreesOf(windIn("STATIONS_ID;MESS_DATUM;FF_10;DD_10\n3;202001010000;5.0;0\n")), 0.0);
        QVERIFY(std::isnan(degreesOf(windIn("# STN,YYYYMMDD,DDVEC,FG\n260,20200101,0,50\n"))));
    }

    void aDirectionIsTurnedOnlyIfItIsWhereTheWindGoes() {
        for (const char* heading : {"Direction (towards)", "dir_to", "Wind direction blowing to [deg]"}) {
            VERIFY_CLOSE(degreesOf(windIn(fmt::format("v [m/s];{}\n2.5;30\n", heading))), 210, 1e-12)
        }
        for (const char* heading : {"wind_from_direction", "Direction relative to north",
                                    "Direction 0 to 360", "Tower direction"}) {
            VERIFY_CLOSE(degreesOf(windIn(fmt::format("v [m/s];{}\n2.5;30\n", heading))), 30, 1e-12)
        }
        VERIFY_CLOSE(degreesOf(windIn("v [m/s];dir\n2.5;200\n", {.sense = WindSense::Towards})), 20, 1e-12)
    }

    void compassWordsGiveTheirDirection() {
        for (const char* word : {"North-West", "Nordwest", "Noroeste", "nord-ouest"}) {
            VERIFY_CLOSE(degreesOf(windIn(fmt::format("v [m/s];dir\n2.5;{}\n", word))), 315, 1e-12)
        }
    }

    void componentsGiveBackSpeedAndDirection() {
        std::mt19937 random(6);
        for (const char* header :
             {"u10,v10", "eastward_wind [m/s],northward_wind [m/s]", "U (m/s),V (m/s)",
              "wind_east_m_s,wind_north_m_s", "10m_u_component_of_wind,10m_v_component_of_wind"}) {
            std::string text = std::string(header) + "\n";
            std::vector<WindSample> truth;
            for (int row = 0; row < 40; ++row) {
                const WindSample& one =
                    truth.emplace_back(WindSample{0, std::uniform_real_distribution(0.5, 25.0)(random),
                                                  std::uniform_real_distribution(0.01, 6.27)(random)});
                text += fmt::format("{:.9f},{:.9f}\n", -one.speed * std::sin(one.direction),
                                    -one.speed * std::cos(one.direction));
            }
            const ReadWind wind = windIn(text);
            for (std::size_t row = 0; row < truth.size(); ++row) {
                VERIFY_CLOSE(wind.measured.samples.at(row).speed, 1000 * truth[row].speed, 1e-8)
                VERIFY_CLOSE(wind.measured.samples.at(row).direction, truth[row].direction, 1e-6)
            }
        }
        QCOMPARE(windIn("u10,v10,u100,v100\n3.0,4.0,6.0,8.0\n", {.speedColumn = "v100"}).meanSpeed, 10000.0);
        // Two anemometers on a mast's booms.
        QCOMPARE(windIn("Speed east [m/s],Speed north [m/s]\n3.0,4.0\n").meanSpeed, 3000.0);
    }

    void noRefusalAdvisesASettingThatGivesAWrongWind() {
        for (const char* text :
             {"time,gust [m/s]\n2021-03-14 06:00,9.5\n", "time,wind speed [Bft]\n2021-03-14 06:00,4\n"}) {
            std::optional<Setting> advised;
            try {
                windIn(text);
            } catch (const ImportFault& fault) {
                advised = fault.setting;
            }
            QVERIFY2(advised == Setting::None, text);
        }
    }
};

const bool headingsRegistered = registerTest<HeadingsTest>();

} // namespace staylife::test

#include "headings_test.moc"
