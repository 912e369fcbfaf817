<tool id="protally_select_representative" name="protally select representatives" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of proteins that the peptides cannot tell apart</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
    </macros>
    <expand macro="script" file="select_representative.py" operation="operation_3767"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/select_representative.py' '$groups' '@$arguments'
            @THREADS@
            --output proteins.tsv
            #if $list_members
                --members members.tsv
            #end if
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments">@EXPERIMENT_GROUPS@</configfile>
    </configfiles>
    <inputs>
        <param name="groups" type="data" format="@TABLE@" label="Kept proteins" help="From protally filter proteins."/>
        <expand macro="experiment_groups" help="protXML files, or tables from protally read groups. Without them, the first two rules decide nothing."/>
        <param name="list_members" argument="--members" type="boolean" label="Also list every member, with its value under each rule"/>
    </inputs>
    <outputs>
        <data name="members" format="tabular" from_work_dir="members.tsv" label="Members of ${on_string}">
            <filter>list_members</filter>
            <expand macro="member_ranks_columns"/>
        </data>
        <data name="proteins" format="tabular" from_work_dir="proteins.tsv" label="Representative proteins of ${on_string}">
            <expand macro="proteins_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="groups" value="steps/groups.tsv" ftype="tsv"/>
            <param name="experiment_groups" value="steps/experiment_groups.tsv" ftype="tabular"/>
            <param name="list_members" value="true"/>
            <output name="members" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="4"/>
                </assert_contents>
            </output>
            <output name="proteins" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="A2\t.*\tmost experiments\t.*" n="2"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are counting a study step by step, have filtered its proteins, and need one name for each set
that has the same peptides. *protally count* includes this step.

**What goes in**

The kept proteins and, if you have them, the protein groups of each experiment by itself.

**What comes out**

One row for each peptide of each chosen protein. Give it to *protally adjust counts*, or first to
*protally gene rollup*. Which column for what:

- ``members`` keeps every protein that the row stands for.
- ``decided_by`` names the rule that chose it.

**Example**

The isoforms A and A2 have the same peptides in the whole study. A2 is listed in three experiments
and A in two, so the first rule picks A2:

======= ======= ======= ================
protein peptide members decided_by
======= ======= ======= ================
A2      AAAGK   A2;A    most experiments
A2      DDDGK   A2;A    most experiments
======= ======= ======= ================

**How it works**

It chooses one protein to stand for each set that has the same peptides. The rules of the Abacus
paper are tried in turn, until one protein is left:

1. seen in most experiments
2. highest probability in an experiment
3. best peptide
4. most peptides
5. most spectra
6. first accession
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
