<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis>
<msms_run_summary base_name="mix2_2">
<spectrum_query spectrum="mix2_2.182.182.2" start_scan="182" end_scan="182" assumed_charge="2" retention_time_sec="54.9" precursor_neutral_mass="1027.5022"><search_result>
<search_hit hit_rank="1" peptide="SSPMHRWK" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.183.183.2" start_scan="183" end_scan="183" assumed_charge="2" retention_time_sec="56.0" precursor_neutral_mass="1318.6207"><search_result>
<search_hit hit_rank="1" peptide="WHYQSGWVTR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.222.222.2" start_scan="222" end_scan="222" assumed_charge="2" retention_time_sec="68.2" precursor_neutral_mass="1680.8446"><search_result>
<search_hit hit_rank="1" peptide="LLVWGMQNPYFGTR" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.252.252.2" start_scan="252" end_scan="252" assumed_charge="2" retention_time_sec="76.4" precursor_neutral_mass="1518.7846"><search_result>
<search_hit hit_rank="1" peptide="PWTMWPLFWKK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.272.272.3" start_scan="272" end_scan="272" assumed_charge="3" retention_time_sec="82.4" precursor_neutral_mass="2355.0783"><search_result>
<search_hit hit_rank="1" peptide="DWYEFHDSPMPPPFHVGVAK" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.282.282.3" start_scan="282" end_scan="282" assumed_charge="3" retention_time_sec="85.5" precursor_neutral_mass="2094.9395"><search_result>
<search_hit hit_rank="1" peptide="QGEHFALAGYQTDYPENR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.362.362.3" start_scan="362" end_scan="362" assumed_charge="3" retention_time_sec="109.0" precursor_neutral_mass="2515.2747"><search_result>
<search_hit hit_rank="1" peptide="PALATNGQYWVSDQTWPLLEVK" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.382.382.4" start_scan="382" end_scan="382" assumed_charge="4" retention_time_sec="116.3" precursor_neutral_mass="2034.8757"><search_result>
<search_hit hit_rank="1" peptide="MPGEWGYTTYHPMFYR" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.402.402.3" start_scan="402" end_scan="402" assumed_charge="3" retention_time_sec="121.4" precursor_neutral_mass="2359.2206"><search_result>
<search_hit hit_rank="1" peptide="LVTNPASWMVLATTSESAVLNR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.403.403.4" start_scan="403" end_scan="403" assumed_charge="4" retention_time_sec="122.5" precursor_neutral_mass="2728.2445"><search_result>
<search_hit hit_rank="1" peptide="EEESGHSFVFLWTYHNVYLEDK" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.422.422.2" start_scan="422" end_scan="422" assumed_charge="2" retention_time_sec="128.3" precursor_neutral_mass="1308.5371"><search_result>
<search_hit hit_rank="1" peptide="DEDFQHAYER" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.432.432.2" start_scan="432" end_scan="432" assumed_charge="2" retention_time_sec="129.6" precursor_neutral_mass="1711.8676"><search_result>
<search_hit hit_rank="1" peptide="GLTVGDMQVHQATTVR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.433.433.2" start_scan="433" end_scan="433" assumed_charge="2" retention_time_sec="131.5" precursor_neutral_mass="1156.5738"><search_result>
<search_hit hit_rank="1" peptide="NHNVVQYQR" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.452.452.3" start_scan="452" end_scan="452" assumed_charge="3" retention_time_sec="135.3" precursor_neutral_mass="2458.0206"><search_result>
<search_hit hit_rank="1" peptide="DMFLSQHAEDPDDDFNMLYR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.453.453.3" start_scan="453" end_scan="453" assumed_charge="3" retention_time_sec="136.2" precursor_neutral_mass="2238.9719"><search_result>
<search_hit hit_rank="1" peptide="EVGQGFNAEWFWDPNNSSR" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.462.462.3" start_scan="462" end_scan="462" assumed_charge="3" retention_time_sec="140.1" precursor_neutral_mass="1906.8751"><search_result>
<search_hit hit_rank="1" peptide="FSWHNPGAYQVEGPYR" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.492.492.2" start_scan="492" end_scan="492" assumed_charge="2" retention_time_sec="148.3" precursor_neutral_mass="867.4239"><search_result>
<search_hit hit_rank="1" peptide="NGAFQFGK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.562.562.4" start_scan="562" end_scan="562" assumed_charge="4" retention_time_sec="170.1" precursor_neutral_mass="2173.9660"><search_result>
<search_hit hit_rank="1" peptide="NDLQTDFMVMEEGLFTER" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.572.572.4" start_scan="572" end_scan="572" assumed_charge="4" retention_time_sec="173.4" precursor_neutral_mass="1762.8712"><search_result>
<search_hit hit_rank="1" peptide="TGMWLDNVVVTWGASK" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.582.582.4" start_scan="582" end_scan="582" assumed_charge="4" retention_time_sec="175.9" precursor_neutral_mass="1964.9745"><search_result>
<search_hit hit_rank="1" peptide="YQVLTTGTQTWQWTPR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.612.612.2" start_scan="612" end_scan="612" assumed_charge="2" retention_time_sec="185.4" precursor_neutral_mass="1481.6093"><search_result>
<search_hit hit_rank="1" peptide="GSDSTWGTSPMNDK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.752.752.3" start_scan="752" end_scan="752" assumed_charge="3" retention_time_sec="225.1" precursor_neutral_mass="1944.8791"><search_result>
<search_hit hit_rank="1" peptide="SGVDMTMSNHEVYLYAK" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.753.753.2" start_scan="753" end_scan="753" assumed_charge="2" retention_time_sec="226.7" precursor_neutral_mass="1261.6303"><search_result>
<search_hit hit_rank="1" peptide="HFNSLSETSLK" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.822.822.2" start_scan="822" end_scan="822" assumed_charge="2" retention_time_sec="247.1" precursor_neutral_mass="1288.6313"><search_result>
<search_hit hit_rank="1" peptide="GWSHGSYLNLR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.872.872.2" start_scan="872" end_scan="872" assumed_charge="2" retention_time_sec="263.3" precursor_neutral_mass="1648.7515"><search_result>
<search_hit hit_rank="1" peptide="MELEASASLDQWNR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.922.922.2" start_scan="922" end_scan="922" assumed_charge="2" retention_time_sec="277.2" precursor_neutral_mass="1253.6305"><search_result>
<search_hit hit_rank="1" peptide="LYHFHPNQAK" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.952.952.2" start_scan="952" end_scan="952" assumed_charge="2" retention_time_sec="286.6" precursor_neutral_mass="1114.5043"><search_result>
<search_hit hit_rank="1" peptide="SWEPQDPTR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_2.1032.1032.2" start_scan="1032" end_scan="1032" assumed_charge="2" retention_time_sec="310.6" precursor_neutral_mass="1012.5018"><search_result>
<search_hit hit_rank="1" peptide="YAFWPTTK" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
</msms_run_summary>
</msms_pipeline_analysis>
