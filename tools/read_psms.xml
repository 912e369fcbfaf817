<tool id="protally_read_psms" name="protally read PSMs" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>from a search result into a table</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="read_psms.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/read_psms.py' '$file' '@$arguments'
            --output psms.tsv
    ]]></command>
    <configfiles>
        <configfile name="arguments">@READING_ARGUMENTS@</configfile>
    </configfiles>
    <inputs>
        <param name="file" type="data" format="@SEARCH_RESULT@" label="Search result" help="One experiment, such as a pepXML file from PeptideProphet. Choose a collection to read a whole study."/>
        <expand macro="reading_options"/>
    </inputs>
    <outputs>
        <data name="psms" format="tabular" from_work_dir="psms.tsv" label="PSMs of ${on_string}">
            <expand macro="psms_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="file" value="tpp/interact-control_001.pep.xml" ftype="pepxml"/>
            <section name="advanced">
                <param name="experiment" value="Müller's 1st"/>
            </section>
            <output name="psms" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="171"/>
                    <has_line_matching expression="Müller's 1st\tcontrol_001\t.*" n="170"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="1">
            <param name="file" value="tpp/gene2prot.tsv" ftype="tabular"/>
            <assert_stderr>
                <has_text text="protally read-psms: error: "/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are working step by step, or want to look into a search result. The tool reads it into a table
of peptide-spectrum matches (PSMs), with the top hit of each spectrum. Nothing is filtered here.
*protally count* includes this step.

**What goes in**

pepXML, mzIdentML, FragPipe's ``psm.tsv``, MaxQuant's ``msms.txt``, or the results of Morpheus,
MetaMorpheus, Sage, Percolator, mokapot, SEQUEST (SQT) or DTASelect. The format is told by the
content.

**What comes out**

One row for each spectrum. Which column for what:

- ``experiment`` heads the columns of every later matrix. It is the dataset's name in the collection.
- ``probability``, ``q_value`` and ``score`` say how good the match is.
- ``run``, ``scan`` and ``retention_time`` lead back to the spectrum.

**Example**

Put the search results of a study into a collection, named ``control_1``, ``control_2`` and so on,
and run this tool on it. Give the resulting collection to *protally filter PSMs* or *protally adjust
counts*. Each table has rows such as:

========== ==== ====== ======= ======== ===========
experiment scan charge peptide proteins probability
========== ==== ====== ======= ======== ===========
control_1  1204 2      AAAGK   A        0.99
control_1  1311 3      DDDGK   A;B      0.95
========== ==== ====== ======= ======== ===========
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
