<tool id="protally_xic" name="protally XIC" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>★ start with mzML runs and their search results, label-free or SILAC</description>
    <macros>
        <import>macros.xml</import>
        <import>xic_macros.xml</import>
        <import>abundance_macros.xml</import>
        <import>psm_macros.xml</import>
        <import>report_macros.xml</import>
    </macros>
    <expand macro="script" file="xic.py" operation="operation_3630" needs="xic_requirements"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/xic.py' '@$arguments'
            @FASTA@
            @DESIGN@
            @EXTRACTION@
            @PSM_OPTIONS@
            @PPM@
            $peptides
            @THREADS@
            @ENDING@
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @NAME_OF@
            #for $file in $runs
                --named=${name_of($file)}=$file
            #end for
            @IDENTIFICATIONS@
            #if $reference_condition
                --reference-condition=$reference_condition
            #end if
            #if $study.kind == 'labelled'
                #set $pairing = $study.pairing
                --label=$study.label
                @PAIRING@
            #else
                #set $grouping = $study.grouping
                #set $quantification = $study.quantification
                @GROUPING@
                @QUANTIFICATION@
            #end if
        ]]></configfile>
    </configfiles>
    <inputs>
        <param name="runs" type="data" format="mzml,mzxml" multiple="true" label="LC-MS runs" help="Under the names that the search saw. @MANY@"/>
        <param argument="--psms" type="data" format="@SEARCH_RESULT@" min="1" multiple="true" optional="true" label="Identifications of the same runs" help="PSM tables or search results. @MANY@"/>
        <expand macro="fasta" help="With it, the proteins are those that protally count reports. iBAQ needs it."/>
        <expand macro="design" help="Gives the conditions to compare, and merges fractions into experiments. protally design starts one."/>
        <expand macro="reference" argument="--reference-condition"/>
        <expand macro="study_name"/>
        <conditional name="study">
            <param name="kind" type="select" label="The study is">
                <option value="label_free" selected="true">Label-free</option>
                <option value="labelled">Isotope-labelled</option>
            </param>
            <when value="label_free">
                <expand macro="grouping_options"/>
                <expand macro="quantification_options"/>
            </when>
            <when value="labelled">
                <expand macro="label"/>
                <expand macro="pairing_options"/>
            </when>
        </conditional>
        <expand macro="extraction_options"/>
        <expand macro="psm_options"/>
        <expand macro="xic_advanced"/>
        <expand macro="peptides"/>
        <expand macro="excel"/>
    </inputs>
    <outputs>
        <expand macro="peptides_output"/>
        <data name="groups" format="tabular" from_work_dir="groups.tsv" label="XIC groups@OF_STUDY@">
            <filter>study['kind'] == 'label_free'</filter>
            <expand macro="xic_groups_columns"/>
        </data>
        <data name="alignments" format="tabular" from_work_dir="alignments.tsv" hidden="true" label="Alignments@OF_STUDY@">
            <filter>study['kind'] == 'label_free'</filter>
            <expand macro="alignments_columns"/>
        </data>
        <data name="shifts" format="png" from_work_dir="shifts.png" hidden="true" label="Retention shifts@OF_STUDY@">
            <filter>study['kind'] == 'label_free'</filter>
        </data>
        <data name="correlations" format="png" from_work_dir="correlations.png" hidden="true" label="Correlations@OF_STUDY@">
            <filter>study['kind'] == 'label_free'</filter>
        </data>
        <data name="chromatograms" format="png" from_work_dir="chromatograms.png" hidden="true" label="Chromatograms@OF_STUDY@"/>
        <data name="abundance" format="tabular" from_work_dir="abundance.tsv" label="Abundances@OF_STUDY@">
            <filter>study['kind'] == 'label_free'</filter>
            <expand macro="abundance_columns"/>
        </data>
        <data name="pairs" format="tabular" from_work_dir="pairs.tsv" label="XIC pairs@OF_STUDY@">
            <filter>study['kind'] == 'labelled'</filter>
            <expand macro="pairs_columns"/>
        </data>
        <data name="ratios" format="tabular" from_work_dir="ratios.tsv" label="Protein ratios@OF_STUDY@">
            <filter>study['kind'] == 'labelled'</filter>
            <expand macro="ratios_columns"/>
        </data>
        <expand macro="chain_outputs"/>
    </outputs>
    <tests>
        <test expect_num_outputs="12">
            <param name="runs" value="lcms/mix1_1.mzML,lcms/mix2_1.mzML" ftype="mzml"/>
            <param name="psms" value="lcms/mix1_1.pep.xml,lcms/mix2_1.pep.xml" ftype="pepxml"/>
            <output name="shifts" ftype="png">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <expand macro="report_assertions"/>
            <output name="matrix" ftype="tsv">
                <assert_contents>
                    <has_line_matching expression="protein\tmix1_1\tmix2_1"/>
                    <has_line_matching expression="SPIKE1\t(9|1\d)\d{6}\t[34]\d{7}"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="9">
            <param name="runs" value="silac/silac_1.mzXML" ftype="mzxml"/>
            <param name="psms" value="silac/silac_1.pep.xml" ftype="pepxml"/>
            <conditional name="study">
                <param name="kind" value="labelled"/>
            </conditional>
            <output name="ratios" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="PROT1\tsilac_1\t0\.2[4-9].*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

Start here if you have the runs and their search results, and want protein abundances or isotope
ratios from intensities: the areas of extracted ion chromatograms (XICs). For many runs, use a
workflow of the separate XIC tools, which Galaxy can spread over many machines. With search results
alone, use *protally count*.

**What goes in**

mzML or mzXML files with high-resolution MS1 scans, and their search results. Add the FASTA file to
get the same rows as *protally count*.

**What comes out**

@REPORT_HELP@

*Changes* has each protein's fold change and q-value. The *Matrix* is for a spreadsheet, and
*Abundances* or *Protein ratios* goes on to the other protally tools. An empty cell means that
nothing was measured. The alignments and chromatograms are among the history's hidden datasets.

**Example**

The runs ``mix1_1.mzML`` and ``mix2_1.mzML``, with their search results, give a matrix such as:

======= ====== ======
protein mix1_1 mix2_1
======= ====== ======
A       3000   12000
B       33000  33000
======= ====== ======
    ]]></help>
    <citations>
        <expand macro="cite_xic"/>
    </citations>
</tool>
