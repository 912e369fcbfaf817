<?xml version="1.0" encoding="UTF-8"?>
<msms_pipeline_analysis>
<msms_run_summary base_name="mix1_2">
<spectrum_query spectrum="mix1_2.152.152.4" start_scan="152" end_scan="152" assumed_charge="4" retention_time_sec="47.5" precursor_neutral_mass="2716.1726"><search_result>
<search_hit hit_rank="1" peptide="DFGMPYEWETWNMVDQWLGNAK" protein="SPIKE1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.182.182.3" start_scan="182" end_scan="182" assumed_charge="3" retention_time_sec="56.7" precursor_neutral_mass="2376.9991"><search_result>
<search_hit hit_rank="1" peptide="NDSYFEMSDQEPTMWLQTR" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.262.262.3" start_scan="262" end_scan="262" assumed_charge="3" retention_time_sec="78.9" precursor_neutral_mass="2094.9395"><search_result>
<search_hit hit_rank="1" peptide="QGEHFALAGYQTDYPENR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.352.352.3" start_scan="352" end_scan="352" assumed_charge="3" retention_time_sec="106.1" precursor_neutral_mass="2359.2206"><search_result>
<search_hit hit_rank="1" peptide="LVTNPASWMVLATTSESAVLNR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.372.372.2" start_scan="372" end_scan="372" assumed_charge="2" retention_time_sec="113.2" precursor_neutral_mass="1308.5371"><search_result>
<search_hit hit_rank="1" peptide="DEDFQHAYER" protein="BACK4"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.373.373.2" start_scan="373" end_scan="373" assumed_charge="2" retention_time_sec="113.4" precursor_neutral_mass="1780.8825"><search_result>
<search_hit hit_rank="1" peptide="FAAYPAVLDPWGFEAK" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.382.382.2" start_scan="382" end_scan="382" assumed_charge="2" retention_time_sec="115.6" precursor_neutral_mass="1711.8676"><search_result>
<search_hit hit_rank="1" peptide="GLTVGDMQVHQATTVR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.492.492.3" start_scan="492" end_scan="492" assumed_charge="3" retention_time_sec="147.1" precursor_neutral_mass="2275.0982"><search_result>
<search_hit hit_rank="1" peptide="DATWRLPDQVHVNPGDDVNK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.532.532.4" start_scan="532" end_scan="532" assumed_charge="4" retention_time_sec="161.2" precursor_neutral_mass="2173.9660"><search_result>
<search_hit hit_rank="1" peptide="NDLQTDFMVMEEGLFTER" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.542.542.2" start_scan="542" end_scan="542" assumed_charge="2" retention_time_sec="164.8" precursor_neutral_mass="1236.5532"><search_result>
<search_hit hit_rank="1" peptide="WMTAGFHTMR" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.562.562.4" start_scan="562" end_scan="562" assumed_charge="4" retention_time_sec="170.3" precursor_neutral_mass="2287.0294"><search_result>
<search_hit hit_rank="1" peptide="DDEQSTTHGWVSLNFWHTK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.582.582.2" start_scan="582" end_scan="582" assumed_charge="2" retention_time_sec="175.4" precursor_neutral_mass="1912.9279"><search_result>
<search_hit hit_rank="1" peptide="DQNDLGALLTQHSPNYK" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.722.722.2" start_scan="722" end_scan="722" assumed_charge="2" retention_time_sec="216.4" precursor_neutral_mass="946.4872"><search_result>
<search_hit hit_rank="1" peptide="GGWVTGTAAK" protein="SPIKE2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.723.723.3" start_scan="723" end_scan="723" assumed_charge="3" retention_time_sec="217.2" precursor_neutral_mass="2257.1909"><search_result>
<search_hit hit_rank="1" peptide="PELVHWKWGHLPPPTHQAK" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.842.842.2" start_scan="842" end_scan="842" assumed_charge="2" retention_time_sec="253.3" precursor_neutral_mass="1363.6633"><search_result>
<search_hit hit_rank="1" peptide="LYHSHDTGHAVK" protein="BACK6"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.862.862.2" start_scan="862" end_scan="862" assumed_charge="2" retention_time_sec="259.9" precursor_neutral_mass="1648.7515"><search_result>
<search_hit hit_rank="1" peptide="MELEASASLDQWNR" protein="BACK3"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.872.872.4" start_scan="872" end_scan="872" assumed_charge="4" retention_time_sec="262.9" precursor_neutral_mass="2371.1168"><search_result>
<search_hit hit_rank="1" peptide="ETVGRFVEPDWQGLMEWHR" protein="BACK2"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.873.873.2" start_scan="873" end_scan="873" assumed_charge="2" retention_time_sec="263.0" precursor_neutral_mass="1253.6305"><search_result>
<search_hit hit_rank="1" peptide="LYHFHPNQAK" protein="BACK5"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.922.922.2" start_scan="922" end_scan="922" assumed_charge="2" retention_time_sec="277.4" precursor_neutral_mass="1114.5043"><search_result>
<search_hit hit_rank="1" peptide="SWEPQDPTR" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
<spectrum_query spectrum="mix1_2.972.972.2" start_scan="972" end_scan="972" assumed_charge="2" retention_time_sec="291.7" precursor_neutral_mass="1013.5052"><search_result>
<search_hit hit_rank="1" peptide="YAFWPTTK" protein="BACK1"><analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/></analysis_result></search_hit></search_result></spectrum_query>
</msms_run_summary>
</msms_pipeline_analysis>
