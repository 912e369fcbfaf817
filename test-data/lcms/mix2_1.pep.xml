<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis>
<msms_run_summary base_name="mix2_1">
<spectrum_query spectrum="mix2_1.122.122.3" start_scan="122" end_scan="122" assumed_charge="3" retention_time_sec="37.6" precursor_neutral_mass="1825.8967"><search_result>
<search_hit hit_rank="1" peptide="MLNRWSATVYMELGR" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.123.123.3" start_scan="123" end_scan="123" assumed_charge="3" retention_time_sec="38.1" precursor_neutral_mass="1997.8405"><search_result>
<search_hit hit_rank="1" peptide="TDDGDSHNPWVNWHYR" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.172.172.2" start_scan="172" end_scan="172" assumed_charge="2" retention_time_sec="53.2" precursor_neutral_mass="1382.7347"><search_result>
<search_hit hit_rank="1" peptide="PVNVPVWPYNAK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.222.222.2" start_scan="222" end_scan="222" assumed_charge="2" retention_time_sec="68.0" precursor_neutral_mass="1773.7543"><search_result>
<search_hit hit_rank="1" peptide="HMGHGDEVWWNNHR" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.252.252.3" start_scan="252" end_scan="252" assumed_charge="3" retention_time_sec="75.1" precursor_neutral_mass="2094.9395"><search_result>
<search_hit hit_rank="1" peptide="QGEHFALAGYQTDYPENR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.262.262.2" start_scan="262" end_scan="262" assumed_charge="2" retention_time_sec="80.2" precursor_neutral_mass="1518.7846"><search_result>
<search_hit hit_rank="1" peptide="PWTMWPLFWKK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.292.292.3" start_scan="292" end_scan="292" assumed_charge="3" retention_time_sec="89.2" precursor_neutral_mass="2356.0816"><search_result>
<search_hit hit_rank="1" peptide="DWYEFHDSPMPPPFHVGVAK" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.352.352.3" start_scan="352" end_scan="352" assumed_charge="3" retention_time_sec="106.3" precursor_neutral_mass="2359.2206"><search_result>
<search_hit hit_rank="1" peptide="LVTNPASWMVLATTSESAVLNR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.392.392.2" start_scan="392" end_scan="392" assumed_charge="2" retention_time_sec="119.2" precursor_neutral_mass="1712.8709"><search_result>
<search_hit hit_rank="1" peptide="GLTVGDMQVHQATTVR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.393.393.4" start_scan="393" end_scan="393" assumed_charge="4" retention_time_sec="119.6" precursor_neutral_mass="2351.1222"><search_result>
<search_hit hit_rank="1" peptide="PTWTSTTYPLEWLTFTDHR" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.432.432.3" start_scan="432" end_scan="432" assumed_charge="3" retention_time_sec="129.3" precursor_neutral_mass="2239.9752"><search_result>
<search_hit hit_rank="1" peptide="EVGQGFNAEWFWDPNNSSR" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.472.472.3" start_scan="472" end_scan="472" assumed_charge="3" retention_time_sec="142.1" precursor_neutral_mass="1906.8751"><search_result>
<search_hit hit_rank="1" peptide="FSWHNPGAYQVEGPYR" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.473.473.3" start_scan="473" end_scan="473" assumed_charge="3" retention_time_sec="143.6" precursor_neutral_mass="2275.0982"><search_result>
<search_hit hit_rank="1" peptide="DATWRLPDQVHVNPGDDVNK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.492.492.2" start_scan="492" end_scan="492" assumed_charge="2" retention_time_sec="148.9" precursor_neutral_mass="867.4239"><search_result>
<search_hit hit_rank="1" peptide="NGAFQFGK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.522.522.4" start_scan="522" end_scan="522" assumed_charge="4" retention_time_sec="157.1" precursor_neutral_mass="1762.8712"><search_result>
<search_hit hit_rank="1" peptide="TGMWLDNVVVTWGASK" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.562.562.2" start_scan="562" end_scan="562" assumed_charge="2" retention_time_sec="170.6" precursor_neutral_mass="1236.5532"><search_result>
<search_hit hit_rank="1" peptide="WMTAGFHTMR" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.572.572.2" start_scan="572" end_scan="572" assumed_charge="2" retention_time_sec="172.8" precursor_neutral_mass="1481.6093"><search_result>
<search_hit hit_rank="1" peptide="GSDSTWGTSPMNDK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.602.602.4" start_scan="602" end_scan="602" assumed_charge="4" retention_time_sec="182.8" precursor_neutral_mass="2287.0294"><search_result>
<search_hit hit_rank="1" peptide="DDEQSTTHGWVSLNFWHTK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.742.742.2" start_scan="742" end_scan="742" assumed_charge="2" retention_time_sec="224.2" precursor_neutral_mass="1261.6303"><search_result>
<search_hit hit_rank="1" peptide="HFNSLSETSLK" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.772.772.3" start_scan="772" end_scan="772" assumed_charge="3" retention_time_sec="232.3" precursor_neutral_mass="2257.1909"><search_result>
<search_hit hit_rank="1" peptide="PELVHWKWGHLPPPTHQAK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.852.852.4" start_scan="852" end_scan="852" assumed_charge="4" retention_time_sec="256.1" precursor_neutral_mass="2546.2681"><search_result>
<search_hit hit_rank="1" peptide="SVFWNHWFFTEQHLVGMLLR" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.862.862.2" start_scan="862" end_scan="862" assumed_charge="2" retention_time_sec="260.7" precursor_neutral_mass="1288.6313"><search_result>
<search_hit hit_rank="1" peptide="GWSHGSYLNLR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.882.882.2" start_scan="882" end_scan="882" assumed_charge="2" retention_time_sec="264.9" precursor_neutral_mass="1579.8147"><search_result>
<search_hit hit_rank="1" peptide="QHFTAVEYLVFAR" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.942.942.4" start_scan="942" end_scan="942" assumed_charge="4" retention_time_sec="284.6" precursor_neutral_mass="2371.1168"><search_result>
<search_hit hit_rank="1" peptide="ETVGRFVEPDWQGLMEWHR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix2_1.992.992.2" start_scan="992" end_scan="992" assumed_charge="2" retention_time_sec="299.9" precursor_neutral_mass="1115.5077"><search_result>
<search_hit hit_rank="1" peptide="SWEPQDPTR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
</msms_run_summary>
</msms_pipeline_analysis>
