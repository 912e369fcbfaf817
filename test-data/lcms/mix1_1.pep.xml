<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis>
<msms_run_summary base_name="mix1_1">
<spectrum_query spectrum="mix1_1.82.82.3" start_scan="82" end_scan="82" assumed_charge="3" retention_time_sec="26.2" precursor_neutral_mass="1997.8405"><search_result>
<search_hit hit_rank="1" peptide="TDDGDSHNPWVNWHYR" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.132.132.2" start_scan="132" end_scan="132" assumed_charge="2" retention_time_sec="41.6" precursor_neutral_mass="1319.6241"><search_result>
<search_hit hit_rank="1" peptide="WHYQSGWVTR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.133.133.3" start_scan="133" end_scan="133" assumed_charge="3" retention_time_sec="42.0" precursor_neutral_mass="2132.0017"><search_result>
<search_hit hit_rank="1" peptide="FLDHPWYFHHSGFVTSR" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.142.142.3" start_scan="142" end_scan="142" assumed_charge="3" retention_time_sec="44.1" precursor_neutral_mass="1825.8967"><search_result>
<search_hit hit_rank="1" peptide="MLNRWSATVYMELGR" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.162.162.2" start_scan="162" end_scan="162" assumed_charge="2" retention_time_sec="48.6" precursor_neutral_mass="1383.7380"><search_result>
<search_hit hit_rank="1" peptide="PVNVPVWPYNAK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.172.172.2" start_scan="172" end_scan="172" assumed_charge="2" retention_time_sec="52.2" precursor_neutral_mass="1681.8480"><search_result>
<search_hit hit_rank="1" peptide="LLVWGMQNPYFGTR" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.173.173.2" start_scan="173" end_scan="173" assumed_charge="2" retention_time_sec="53.4" precursor_neutral_mass="1027.5022"><search_result>
<search_hit hit_rank="1" peptide="SSPMHRWK" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.192.192.2" start_scan="192" end_scan="192" assumed_charge="2" retention_time_sec="57.3" precursor_neutral_mass="1773.7543"><search_result>
<search_hit hit_rank="1" peptide="HMGHGDEVWWNNHR" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.212.212.3" start_scan="212" end_scan="212" assumed_charge="3" retention_time_sec="65.6" precursor_neutral_mass="2021.9530"><search_result>
<search_hit hit_rank="1" peptide="VANWANYKPMANWSSQR" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.262.262.3" start_scan="262" end_scan="262" assumed_charge="3" retention_time_sec="78.3" precursor_neutral_mass="2356.0816"><search_result>
<search_hit hit_rank="1" peptide="DWYEFHDSPMPPPFHVGVAK" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.272.272.3" start_scan="272" end_scan="272" assumed_charge="3" retention_time_sec="83.0" precursor_neutral_mass="2094.9395"><search_result>
<search_hit hit_rank="1" peptide="QGEHFALAGYQTDYPENR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.362.362.4" start_scan="362" end_scan="362" assumed_charge="4" retention_time_sec="109.6" precursor_neutral_mass="2728.2445"><search_result>
<search_hit hit_rank="1" peptide="EEESGHSFVFLWTYHNVYLEDK" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.412.412.2" start_scan="412" end_scan="412" assumed_charge="2" retention_time_sec="124.1" precursor_neutral_mass="1711.8676"><search_result>
<search_hit hit_rank="1" peptide="GLTVGDMQVHQATTVR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.452.452.3" start_scan="452" end_scan="452" assumed_charge="3" retention_time_sec="135.2" precursor_neutral_mass="2349.0662"><search_result>
<search_hit hit_rank="1" peptide="DQPNQFADAEYEFLGHLNNK" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.472.472.2" start_scan="472" end_scan="472" assumed_charge="2" retention_time_sec="143.6" precursor_neutral_mass="867.4239"><search_result>
<search_hit hit_rank="1" peptide="NGAFQFGK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.502.502.3" start_scan="502" end_scan="502" assumed_charge="3" retention_time_sec="150.2" precursor_neutral_mass="2275.0982"><search_result>
<search_hit hit_rank="1" peptide="DATWRLPDQVHVNPGDDVNK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.522.522.4" start_scan="522" end_scan="522" assumed_charge="4" retention_time_sec="156.8" precursor_neutral_mass="1762.8712"><search_result>
<search_hit hit_rank="1" peptide="TGMWLDNVVVTWGASK" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.532.532.4" start_scan="532" end_scan="532" assumed_charge="4" retention_time_sec="160.7" precursor_neutral_mass="2173.9660"><search_result>
<search_hit hit_rank="1" peptide="NDLQTDFMVMEEGLFTER" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.552.552.4" start_scan="552" end_scan="552" assumed_charge="4" retention_time_sec="165.0" precursor_neutral_mass="1964.9745"><search_result>
<search_hit hit_rank="1" peptide="YQVLTTGTQTWQWTPR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.572.572.2" start_scan="572" end_scan="572" assumed_charge="2" retention_time_sec="173.3" precursor_neutral_mass="1236.5532"><search_result>
<search_hit hit_rank="1" peptide="WMTAGFHTMR" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.592.592.2" start_scan="592" end_scan="592" assumed_charge="2" retention_time_sec="178.1" precursor_neutral_mass="1481.6093"><search_result>
<search_hit hit_rank="1" peptide="GSDSTWGTSPMNDK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.593.593.2" start_scan="593" end_scan="593" assumed_charge="2" retention_time_sec="179.4" precursor_neutral_mass="1912.9279"><search_result>
<search_hit hit_rank="1" peptide="DQNDLGALLTQHSPNYK" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.712.712.2" start_scan="712" end_scan="712" assumed_charge="2" retention_time_sec="213.7" precursor_neutral_mass="1261.6303"><search_result>
<search_hit hit_rank="1" peptide="HFNSLSETSLK" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.762.762.2" start_scan="762" end_scan="762" assumed_charge="2" retention_time_sec="228.2" precursor_neutral_mass="946.4872"><search_result>
<search_hit hit_rank="1" peptide="GGWVTGTAAK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.822.822.2" start_scan="822" end_scan="822" assumed_charge="2" retention_time_sec="248.8" precursor_neutral_mass="1289.6346"><search_result>
<search_hit hit_rank="1" peptide="GWSHGSYLNLR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.832.832.3" start_scan="832" end_scan="832" assumed_charge="3" retention_time_sec="250.4" precursor_neutral_mass="2423.2177"><search_result>
<search_hit hit_rank="1" peptide="NYLVEPLGPTWVMDRVYWGK" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.852.852.2" start_scan="852" end_scan="852" assumed_charge="2" retention_time_sec="257.3" precursor_neutral_mass="1649.7549"><search_result>
<search_hit hit_rank="1" peptide="MELEASASLDQWNR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.912.912.2" start_scan="912" end_scan="912" assumed_charge="2" retention_time_sec="275.8" precursor_neutral_mass="1114.5043"><search_result>
<search_hit hit_rank="1" peptide="SWEPQDPTR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.922.922.2" start_scan="922" end_scan="922" assumed_charge="2" retention_time_sec="278.0" precursor_neutral_mass="1166.5390"><search_result>
<search_hit hit_rank="1" peptide="PESKQYMER" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_1.942.942.3" start_scan="942" end_scan="942" assumed_charge="3" retention_time_sec="282.4" precursor_neutral_mass="2181.9936"><search_result>
<search_hit hit_rank="1" peptide="GTVSQAHDMQMVPVWDEPR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
</msms_run_summary>
</msms_pipeline_analysis>
