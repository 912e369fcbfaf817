<tool id="protally_count" name="protally count" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>★ start with search results: FragPipe, Comet, Sage, PeptideShaker, pepXML</description>
    <macros>
        <import>macros.xml</import>
        <import>counting_macros.xml</import>
        <import>psm_macros.xml</import>
        <import>report_macros.xml</import>
    </macros>
    <expand macro="script" file="count.py" operation="operation_3637"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/count.py' '@$arguments'
            #if $combined
                --combined '$combined'
            #end if
            @FASTA@
            #if $level.rows == 'map'
                #set $genes = $level.genes
                @GENE_MAP@
            #elif $level.rows == 'headers'
                --genes-from-headers
            #end if
            @DESIGN@
            @PSM_OPTIONS@
            $psm.keep_chimeras
            @PROTEIN_OPTIONS@
            @SHARING_OPTIONS@
            @EMPAI@
            #if $columns
                --columns $columns
            #end if
            #if 'evidence' in $extras
                --evidence
            #end if
            #if 'peptides' in $extras
                --peptides
            #end if
            #if 'members' in $extras
                --members
            #end if
            #if 'database' in $extras
                --database
            #end if
            #if 'figures' in $extras
                --figures
            #end if
            @THREADS@
            @ENDING@
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @NAME_OF@
            #for $file in $results
                --named=${name_of($file)}=$file
            #end for
            #for $file in filter(None, $advanced.own_groups)
                --named=${name_of($file)}=$file
            #end for
            @PSM_ARGUMENTS@
            @PROTEIN_ARGUMENTS@
            @DECOY_TAG@
            @REFERENCE@
        ]]></configfile>
    </configfiles>
    <!-- Shell only: infer, no-report (the form infers when it has no protXML, and always reports) -->
    <inputs>
        <param name="results" type="data" format="@SEARCH_RESULT@" min="1" multiple="true" optional="true" label="Search results" help="One for each experiment: PeptideShaker's PSM report, SearchGUI's archive, idXML, pepXML, mzIdentML, mzTab, or the table of another program. Their names head the columns of the matrix. @MANY@"/>
        <param argument="--combined" type="data" format="protxml,mzid,mztab,idxml,@TABLE@" optional="true" label="Combined protXML" help="From one run of ProteinProphet on all experiments. Leave it out to have the proteins inferred."/>
        <expand macro="fasta" help="Gives the lengths for NSAF, and the proteins when they are inferred."/>
        <expand macro="design" help="Gives the conditions to compare, and merges fractions into experiments. protally design starts one."/>
        <expand macro="reference"/>
        <expand macro="study_name"/>
        <conditional name="level">
            <param name="rows" type="select" label="The rows are">
                <option value="proteins" selected="true">Proteins</option>
                <option value="headers">Genes, as the FASTA headers name them</option>
                <option value="map">Genes, by a gene map</option>
            </param>
            <when value="proteins"/>
            <when value="headers"/>
            <when value="map">
                <expand macro="gene_map" optional="false" help="A table with a gene and a protein on each row."/>
            </when>
        </conditional>
        <param argument="--columns" type="select" multiple="true" optional="true" label="Columns of the matrix" help="Leave it empty for adjusted spectra, with lengths and descriptions.">
            <expand macro="count_columns"/>
        </param>
        <expand macro="empai"/>
        <param name="extras" type="select" multiple="true" display="checkboxes" optional="true" label="Also give">
            <option value="figures" selected="true">The report's figures, as PDF</option>
            <option value="evidence">What each peptide adds to each count</option>
            <option value="peptides">The spectra of each peptide ion, and its place in its protein</option>
            <option value="members">Every member of every protein group</option>
            <option value="database">Everything in one SQLite database</option>
            <option value="settings">The settings, for the mzTab export</option>
        </param>
        <expand macro="protein_options"/>
        <expand macro="psm_options">
            <expand macro="keep_chimeras"/>
        </expand>
        <section name="advanced" title="Advanced options">
            <param name="own_groups" type="data" format="protxml" multiple="true" optional="true" label="Each experiment's own protXML" help="Helps to choose between proteins that have the same peptides."/>
            <expand macro="sharing_options"/>
            <expand macro="decoy_tag"/>
        </section>
        <expand macro="excel"/>
    </inputs>
    <outputs>
        <data name="settings" format="json" from_work_dir="settings.json" label="Settings@OF_STUDY@">
            <filter>extras and 'settings' in extras</filter>
        </data>
        <data name="database" format="sqlite" from_work_dir="counts.sqlite" label="Database@OF_STUDY@">
            <filter>extras and 'database' in extras</filter>
        </data>
        <data name="members" format="tabular" from_work_dir="members.tsv" label="Members@OF_STUDY@">
            <filter>extras and 'members' in extras</filter>
            <expand macro="member_ranks_columns"/>
        </data>
        <data name="peptides" format="tabular" from_work_dir="peptides.tsv" label="Peptide counts@OF_STUDY@">
            <filter>extras and 'peptides' in extras</filter>
            <expand macro="ions_columns"/>
        </data>
        <data name="evidence" format="tabular" from_work_dir="evidence.tsv" label="Peptide evidence@OF_STUDY@">
            <filter>extras and 'evidence' in extras</filter>
            <expand macro="evidence_columns"/>
        </data>
        <data name="removed" format="tabular" from_work_dir="removed.tsv" hidden="true" label="Removed proteins@OF_STUDY@">
            <expand macro="removed_columns"/>
        </data>
        <data name="account" format="tabular" from_work_dir="account.tsv" hidden="true" label="Account of spectra@OF_STUDY@">
            <expand macro="account_columns"/>
        </data>
        <data name="figures" format="pdf" from_work_dir="figures.pdf" label="Figures@OF_STUDY@">
            <filter>extras and 'figures' in extras</filter>
        </data>
        <data name="counts" format="tabular" from_work_dir="counts.tsv" label="Counts and NSAF@OF_STUDY@">
            <expand macro="counts_columns"/>
        </data>
        <expand macro="chain_outputs"/>
    </outputs>
    <tests>
        <test expect_num_outputs="18">
            <param name="results" value="tpp/interact-control_001.pep.xml,tpp/interact-control_002.pep.xml,tpp/interact-treated_001.pep.xml,tpp/interact-treated_002.pep.xml" ftype="pepxml"/>
            <param name="combined" value="tpp/interact-COMBINED.prot.xml" ftype="protxml"/>
            <conditional name="fasta">
                <param name="source" value="server"/>
                <param name="entry" value="example"/>
            </conditional>
            <param name="design" value="tpp/design.tsv" ftype="tabular"/>
            <conditional name="level">
                <param name="rows" value="map"/>
                <conditional name="genes">
                    <param name="source" value="server"/>
                    <param name="entry" value="example"/>
                </conditional>
            </conditional>
            <param name="columns" value="total_spectra"/>
            <param name="extras" value="figures,evidence,peptides,members,database,settings"/>
            <param name="empai" value="trypsin"/>
            <output name="settings" ftype="json">
                <assert_contents>
                    <has_text text="&quot;empai&quot;: &quot;trypsin&quot;"/>
                </assert_contents>
            </output>
            <output name="database" ftype="sqlite">
                <assert_contents>
                    <has_size min="100000"/>
                </assert_contents>
            </output>
            <output name="account" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="control_001\t170\t29\t141\t.*"/>
                </assert_contents>
            </output>
            <output name="figures" ftype="pdf">
                <assert_contents>
                    <has_size min="5000"/>
                </assert_contents>
            </output>
            <output name="matrix" ftype="tsv">
                <assert_contents>
                    <has_line_matching expression="protein\tcontrol_001\tcontrol_002\ttreated_001\ttreated_002"/>
                    <has_line_matching expression="SIM1\t69\t51\t61\t60"/>
                </assert_contents>
            </output>
            <output name="changes" ftype="tabular">
                <assert_contents>
                    <has_text_matching expression="SIM6\t-\d.*\ttreated\tcontrol\t"/>
                </assert_contents>
            </output>
            <expand macro="report_assertions"/>
            <output name="report" ftype="html">
                <assert_contents>
                    <has_text text="Peptides were assigned to genes"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

Start here if you have search results, and want one table of proteins by experiments from their
spectral counts. If you also have the runs as mzML and want intensities, use *protally XIC*.

**What goes in**

The search results of every experiment, and the FASTA file that was searched. With a combined
protXML, its protein groups are used. Without one they are inferred, which needs decoys for an FDR.

**What comes out**

@REPORT_HELP@

*Changes* has each protein's fold change and q-value. The *Matrix* is for a spreadsheet, and *Counts
and NSAF* goes on to the other protally tools. Which column for what:

@WHICH_COUNT@

Among the history's hidden datasets, the *Account* tells where each experiment's spectra went, and
*Removed proteins* why one is missing. The report tells both too.

Take care with rows in which ``one_peptide`` is true, since most false proteins are of that kind.
A row with ``alternatives`` may be one of those proteins instead: its peptides cannot tell.

**Example**

Select four search results called ``control_1``, ``control_2``, ``treated_1`` and ``treated_2``,
and the FASTA file. The matrix then looks like this:

======= ========= ========= ========= =========
protein control_1 control_2 treated_1 treated_2
======= ========= ========= ========= =========
A       69        51        61        61
B       20.5      18        4         5.5
======= ========= ========= ========= =========

**How it works**

It turns the search results of a study into one table of proteins by experiments. It filters the
spectra and the proteins, divides the spectra of shared peptides, and computes NSAF. Each of those
steps is also a tool of its own, for workflows that run them on many machines.
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
        <expand macro="cite_nsaf"/>
    </citations>
</tool>
