<tool id="protally_msstats_export" name="protally MSstats export" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>writes the input of MSstats from XIC groups</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="msstats_export.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/msstats_export.py' '$groups'
            --design '$design'
            --normalisation $normalise
            --output msstats.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
    </configfiles>
    <inputs>
        <param name="groups" type="data" format="@TABLE@" label="XIC groups" help="From protally XIC group, or protally XIC."/>
        <expand macro="design" optional="false" help="Needs the columns experiment and condition. Experiments with the same sample are one biological replicate."/>
        <param name="normalise" argument="--normalisation" type="select" label="Normalise the runs" help="MSstats normalises by itself, but only after the fractions were added up.">
            <option value="auto" selected="true">Only if there are fractions to add up</option>
            <option value="none">No, leave it to MSstats</option>
            <option value="steady">By the proteins that keep their ratio best</option>
            <option value="median">By the median of medians</option>
        </param>
    </inputs>
    <outputs>
        <data name="msstats" format="tabular" from_work_dir="msstats.tsv" label="MSstats input of ${on_string}">
            <actions>
                <action name="column_names" type="metadata" default="ProteinName,PeptideSequence,PrecursorCharge,FragmentIon,ProductCharge,IsotopeLabelType,Condition,BioReplicate,Run,Intensity"/>
            </actions>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="groups" value="xic_steps/groups.tsv" ftype="tabular"/>
            <param name="design" value="xic_steps/design.tsv" ftype="tabular"/>
            <output name="msstats" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="A\tAGEDSVK\t2\tNA\tNA\tL\tbefore\tearly\tearly\t1000"/>
                    <has_line_matching expression="A\tAGEDSVK\t2\tNA\tNA\tL\tafter\tlate\tlate\t4000"/>
                    <has_n_columns n="10"/>
                    <has_n_lines n="17"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="1">
            <param name="groups" value="xic_steps/groups.tsv" ftype="tabular"/>
            <param name="design" value="lcms/design.tsv" ftype="tabular"/>
            <param name="normalise" value="median"/>
            <assert_stderr>
                <has_text text="the design table does not have early"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have label-free ion areas from protally, and want to test them with the MSstats tool.
There, choose the input source with the *10 column format*.

**What goes in**

XIC groups that identifications have named, and a design that gives each experiment's condition.
MSstats pairs a ``sample`` that is in several conditions, so give unrelated samples different names.

**What comes out**

One row for each ion of a unique peptide in each experiment, with ``NA`` where it was not measured.
An experiment is one ``Run``, with its fractions added up. Conditions are spelled as R spells them, so that
``wild type`` becomes ``wild.type``. Your comparison matrix may use either spelling.

**Example**

Six of the ten columns:

=========== =============== ========= ============ ===== =========
ProteinName PeptideSequence Condition BioReplicate Run   Intensity
=========== =============== ========= ============ ===== =========
P02769      LVNELTEFAK      control   mouse1       run_1 1250000
P02769      LVNELTEFAK      treated   mouse2       run_2 NA
=========== =============== ========= ============ ===== =========
    ]]></help>
    <citations>
        <citation type="doi">10.1093/bioinformatics/btu305</citation>
        <expand macro="cite_xic"/>
    </citations>
</tool>
