<tool id="protally_filter_psms" name="protally filter PSMs" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>by probability, FDR, score or modification</description>
    <macros>
        <import>macros.xml</import>
        <import>psm_macros.xml</import>
    </macros>
    <expand macro="script" file="filter_psms.py" operation="operation_3695"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/filter_psms.py' '@$arguments'
            @PSM_OPTIONS@
            $psm.keep_chimeras
            --output filtered.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            $psms
            #for $file in filter(None, $advanced.others)
                $file
            #end for
            @PSM_ARGUMENTS@
            @DECOY_TAG@
        ]]></configfile>
    </configfiles>
    <!-- Shell only: named (a PSM table holds the names of its experiments) -->
    <inputs>
        <param name="psms" type="data" format="@TABLE@" label="PSM table" help="From protally read PSMs. Choose the collection to filter each experiment by itself."/>
        <expand macro="psm_options" expanded="true">
            <expand macro="keep_chimeras"/>
        </expand>
        <section name="advanced" title="Advanced options">
            <param name="others" type="data" format="@TABLE@" multiple="true" optional="true" label="More PSM tables to judge with it" help="Only for a separate search of decoys, or for one FDR over the whole study."/>
            <expand macro="decoy_tag"/>
        </section>
    </inputs>
    <outputs>
        <data name="filtered" format="tabular" from_work_dir="filtered.tsv" label="Filtered PSMs of ${on_string}">
            <expand macro="psms_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="psms" value="steps/psms.tsv" ftype="tabular"/>
            <section name="psm">
                <param name="min_psm_probability" value="0.9"/>
            </section>
            <output name="filtered" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression=".*\taccepted\t.*" n="8"/>
                    <has_line_matching expression=".*\tscan_9\t.*\tprobability below 0\.9\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are working step by step, and want to decide which peptide-spectrum matches (PSMs) count. Each
spectrum is accepted at most once. *protally count* includes this step.

**What goes in**

A table from *protally read PSMs*. A cut by FDR needs decoys, q-values or probabilities in it.

**What comes out**

The same table, with every match still in it. Its ``status`` column says ``accepted``, or why not.
Later steps count the accepted rows, and account for the others.

**Example**

======== ======= =========== =====================
spectrum peptide probability status
======== ======= =========== =====================
scan_1   AAAGK   1           accepted
scan_9   CCCGK   0.1         probability below 0.9
======== ======= =========== =====================

To count phosphopeptides at an FDR of 1%, set the highest q-value to 0.01, and accept only peptides
with ``STY[+80]``.
    ]]></help>
    <citations>
        <expand macro="cite_nsaf"/>
    </citations>
</tool>
