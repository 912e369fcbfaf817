<tool id="protally_read_groups" name="protally read groups" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of proteins from protXML, mzIdentML or mzTab into a table</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="read_groups.py" operation="operation_3434"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/read_groups.py' '$file' '@$arguments'
            --output groups.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments">@READING_ARGUMENTS@</configfile>
    </configfiles>
    <inputs>
        <param name="file" type="data" format="protxml,mzid,mztab,idxml,zip,tar,@TABLE@" label="Protein groups" help="A protXML, mzIdentML, mzTab or idXML file with protein groups, or Morpheus's table of protein groups."/>
        <expand macro="reading_options"/>
    </inputs>
    <outputs>
        <data name="groups" format="tabular" from_work_dir="groups.tsv" label="Protein groups of ${on_string}">
            <expand macro="groups_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="file" value="tpp/interact-COMBINED.prot.xml" ftype="protxml"/>
            <output name="groups" ftype="tabular">
                <assert_contents>
                    <has_text_matching expression="COMBINED\.prot\.xml\t\d+\t\d+-a\tP21841\t"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are counting a study step by step, and another program has already grouped its proteins. The
tool reads the groups into a table, with the peptides of each member. Nothing is filtered here.
*protally count* includes this step.

**What goes in**

ProteinProphet's protXML, Morpheus's table of protein groups, or an mzIdentML, mzTab or idXML file
that has protein groups. The format is told by the content.

**What comes out**

One row for each peptide ion of each protein. Which column for what:

- ``entry`` is the same for proteins that the peptides cannot tell apart.
- ``probability`` is what *protally filter proteins* cuts on.
- ``decoy`` marks the matches that are known to be false.

**Example**

Run ProteinProphet once on all the pepXML files of a study, read that combined protXML here, and
give the table to *protally filter proteins*. Here A and A2 have the same peptides:

===== ======= =========== =======
entry protein probability peptide
===== ======= =========== =======
1-a   A       1           AAAGK
1-a   A2      1           AAAGK
1-b   B       0.98        CCCGK
===== ======= =========== =======
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
