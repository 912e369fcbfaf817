<tool id="protally_infer_proteins" name="protally infer proteins" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>from peptides, with a protein FDR and no ProteinProphet</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="infer_proteins.py" operation="operation_3767"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/infer_proteins.py' '@$arguments'
            @FASTA@
            @THREADS@
            --output groups.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $file in $psms
                $file
            #end for
            @DECOY_TAG@
        ]]></configfile>
    </configfiles>
    <!-- Shell only: named (a PSM table holds the names of its experiments) -->
    <inputs>
        <param name="psms" type="data" format="@TABLE@" multiple="true" label="PSM tables of the whole study" help="The collection from protally filter PSMs or protally read PSMs. @MANY@"/>
        <expand macro="fasta" help="Peptides are looked up in it. Without it, the search's own lists of proteins are used."/>
        <section name="advanced" title="Advanced options">
            <expand macro="decoy_tag"/>
        </section>
    </inputs>
    <outputs>
        <data name="groups" format="tabular" from_work_dir="groups.tsv" label="Protein groups of ${on_string}">
            <expand macro="groups_columns"/>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="psms" value="xic_steps/psms.tsv" ftype="tabular"/>
            <output name="groups" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="9"/>
                    <has_text_matching expression="\tA\tA\t" n="2"/>
                    <has_text_matching expression="\tB\tB\t" n="6"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="1">
            <param name="psms" value="xic_steps/psms.tsv" ftype="tabular"/>
            <conditional name="fasta">
                <param name="source" value="history"/>
                <param name="file" value="tpp/proteins.fasta" ftype="fasta"/>
            </conditional>
            <assert_stderr>
                <has_text text="the FASTA file is the wrong database"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You are working step by step, have no combined protXML, and need the study's list of proteins with
an FDR. *protally count* includes this step.

**What goes in**

The PSMs of all experiments together, and the FASTA file that was searched.

**What comes out**

A group table, which takes the place of a combined protXML. Give it to *protally filter proteins*.

- ``entry`` is the same for proteins that the peptides cannot tell apart.
- ``q_value`` is the lowest protein FDR at which the entry is reported.
- ``probability`` is 0 for a protein that others explain in full.

**Example**

A and C are reported. B is not needed, since A explains its peptides.

======= ============ ========
Protein Its peptides Reported
======= ============ ========
A       1, 2, 3      yes
B       1, 2         no
C       3, 4         yes
======= ============ ========

**How it works**

It finds the fewest proteins that explain a study's accepted peptides, with I and L taken as the
same. Proteins with the same peptides become one entry. With decoys, each entry gets a q-value.
Entries with a single peptide must also pass among themselves, at ten times the protein FDR.
    ]]></help>
    <citations>
        <expand macro="cite_inference"/>
    </citations>
</tool>
