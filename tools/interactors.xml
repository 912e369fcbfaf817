<tool id="protally_interactors" name="protally interactors" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>of pull-downs, by SAINT and CompPASS</description>
    <macros>
        <import>macros.xml</import>
        <import>analysis_macros.xml</import>
        <import>report_macros.xml</import>
        <xml name="picture" tokens="name,label">
            <data name="@NAME@" format="png" from_work_dir="@NAME@" label="@LABEL@@OF_STUDY@">
                <change_format>
                    <when input="figure_format" value="pdf" format="pdf"/>
                </change_format>
            </data>
        </xml>
    </macros>
    <expand macro="script" file="interactors.py" operation="operation_2492"/>
    <!-- Shell only: no-report (the report is always written) -->
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/interactors.py'
            #if $study.form == 'table'
                '$study.table' --design '$study.design'
            #else
                --saint '$study.inter' '$study.prey' '$study.bait'
            #end if
            '@$arguments'
            #if $contaminants
                --contaminants '$contaminants'
            #end if
            #if $advanced.virtual_controls
                --virtual-controls $advanced.virtual_controls
            #end if
            #if $advanced.best_replicates
                --best-replicates $advanced.best_replicates
            #end if
            @QUANTITY@
            --fdr $fdr
            --figure-format $figure_format
            --pdf
            --summary
            --output . &&
        #for $name in ['dot_plot', 'network', 'volcanoes', 'stoichiometry']
            mv '${name}.$figure_format' '$name' &&
        #end for
        true
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            #for $row in $named_controls
                #if $row.controls
                    --controls=$row.controls
                #end if
            #end for
        ]]></configfile>
    </configfiles>
    <inputs>
        <conditional name="study">
            <param name="form" type="select" label="The study is in">
                <option value="table" selected="true">A table of proteins, and a design</option>
                <option value="saint">SAINT's three files</option>
            </param>
            <when value="table">
                <expand macro="quantities"/>
                <expand macro="design" optional="false" help="Needs the columns experiment and bait, or condition. A column control marks the negative controls."/>
            </when>
            <when value="saint">
                <param name="inter" type="data" format="@SPREADSHEET@" label="Interaction file"/>
                <param name="prey" type="data" format="@SPREADSHEET@" label="Prey file"/>
                <param name="bait" type="data" format="@SPREADSHEET@" label="Bait file"/>
            </when>
        </conditional>
        <expand macro="study_name"/>
        <repeat name="named_controls" title="Negative control that the design does not mark">
            <expand macro="text" argument="--controls" label="Its bait or condition"/>
        </repeat>
        <param argument="--contaminants" type="data" format="@SPREADSHEET@" optional="true" label="Table of usual contaminants" help="Such as the CRAPome's. It adds a column, and changes no score."/>
        <expand macro="fraction" argument="--fdr" value="0.05" label="Call the preys whose SAINT FDR is at most"/>
        <expand macro="figure_format"/>
        <expand macro="quantity_options" default="adjusted spectra, else other spectra, else the intensity">
            <param argument="--virtual-controls" type="integer" min="1" optional="true" label="Use only so many of each prey's highest control values" help="This is stricter. Leave it empty for all."/>
            <param argument="--best-replicates" type="integer" min="1" optional="true" label="Use only so many of each prey's best replicates" help="This is more lenient. Leave it empty for all."/>
        </expand>
    </inputs>
    <outputs>
        <data name="graph" format="xml" from_work_dir="network.graphml" label="Network for Cytoscape@OF_STUDY@"/>
        <data name="saint_list" format="tabular" from_work_dir="list.txt" label="List for ProHits-viz@OF_STUDY@"/>
        <expand macro="picture" name="network" label="Network"/>
        <expand macro="picture" name="stoichiometry" label="Stoichiometry"/>
        <expand macro="picture" name="volcanoes" label="Volcano plots"/>
        <expand macro="picture" name="dot_plot" label="Dot plot"/>
        <data name="report" format="html" from_work_dir="report.html" label="Report@OF_STUDY@"/>
        <data name="report_pdf" format="pdf" from_work_dir="report.pdf" label="PDF report@OF_STUDY@"/>
        <data name="interactions" format="tabular" from_work_dir="interactions.tsv" label="Interactions@OF_STUDY@">
            <expand macro="interactions_columns"/>
        </data>
        <expand macro="summary_outputs" called="Called preys"/>
    </outputs>
    <tests>
        <test expect_num_outputs="11">
            <conditional name="study">
                <param name="form" value="table"/>
                <param name="table" value="pull_down/counts.tsv" ftype="tabular"/>
                <param name="design" value="pull_down/design.tsv" ftype="tabular"/>
            </conditional>
            <param name="contaminants" value="pull_down/contaminants.tsv" ftype="tabular"/>
            <output name="dot_plot" ftype="png">
                <assert_contents>
                    <has_size min="20000"/>
                </assert_contents>
            </output>
            <output name="interactions" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="BAIT1\tPREY1A\tPREY1A\ttrue\t.*"/>
                    <not_has_text text="TWIN1A&#9;true"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You have purified one bait or many, by affinity or by proximity labelling, and want to know which
of the proteins that came with each are its partners.

**What goes in**

A table of counts or intensities, and a design that gives each experiment's ``bait`` and marks each
negative ``control`` with true. Adjusted counts from protally count are best: with them, a protein
that only shares peptides with a partner is not called. SAINT's three files serve too.

**What comes out**

The *Summary* has the warnings and the answer, and *Called preys* lists the partners. There are four
figures, a report, and files for Cytoscape and ProHits-viz. *Interactions* has every prey of each bait:

- ``called`` is true if the prey passes the SAINT FDR. Without controls, the WD score decides.
- ``saint_score`` is the probability of a true interaction, and ``saint_fdr`` the column to cut on.
- ``log2_fold_change`` is the enrichment over the controls, with its interval and ``q_value``.
- ``normalised_wd`` is 1 or more for the preys that are most specific to one bait.
- ``relative_to_bait`` is near 1 for a partner that is as abundant as the bait.

**Example**

PARTNER is called. STICKY has more spectra, but the controls have as many.

======= ======== ============== ===========
protein values   control_values saint_score
======= ======== ============== ===========
PARTNER 21|18|25 0|0|1          1
STICKY  40|52|47 45|38|50       0
======= ======== ============== ===========

**How it works**

The SAINTexpress model learns each prey's background from the controls, and asks whether its
quantity with the bait comes from that or from a distribution that lies higher. The fold change
comes from the test of the compare tool.
    ]]></help>
    <citations>
        <citation type="doi">10.1016/j.jprot.2013.10.023</citation>
        <citation type="doi">10.1016/j.cell.2009.04.042</citation>
    </citations>
</tool>
