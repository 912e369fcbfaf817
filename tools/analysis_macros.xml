<macros>
    <!-- What the tools that analyse a table of quantities share. -->

    <xml name="quantities">
        <param name="table" type="data" format="@PROGRAM_TABLE@" label="Counts, abundances or ratios" help="From another protally tool, or any program's table of proteins, unedited."/>
    </xml>
    <xml name="values_are">
        <param name="values_are" argument="--values" type="select" optional="true" label="What the numbers of a plain matrix are" help="Leave it empty to have that told from the numbers.">
            <option value="counts">Spectral counts</option>
            <option value="abundances">Abundances</option>
            <option value="log2">Logarithms of abundances, to base 2</option>
            <option value="log10">Logarithms of abundances, to base 10</option>
        </param>
    </xml>
    <xml name="quantity_options" tokens="default">
        <section name="advanced" title="Advanced options">
            <param argument="--column" type="select" optional="true" label="Quantity to use" help="Leave it empty for @DEFAULT@.">
                <option value="adjusted_spectra">Adjusted spectra</option>
                <option value="total_spectra">Total spectra</option>
                <option value="unique_spectra">Unique spectra</option>
                <option value="dnsaf">dNSAF</option>
                <option value="nsaf">NSAF</option>
                <option value="unsaf">uNSAF</option>
            </param>
            <expand macro="values_are"/>
            <yield/>
        </section>
    </xml>
    <token name="@QUANTITY@"><![CDATA[
        #if $advanced.column
            --column $advanced.column
        #end if
        #if $advanced.values_are
            --values $advanced.values_are
        #end if
    ]]></token>
    <xml name="proteome" tokens="expanded">
        <section name="proteome" title="Correcting sites for their proteins" expanded="@EXPANDED@">
            <param argument="--proteins" type="data" format="@PROGRAM_TABLE@" optional="true" label="Quantities of the proteins" help="From samples that were not enriched. A site that only follows its protein is then not called."/>
            <param argument="--protein-design" type="data" format="@SPREADSHEET@" optional="true" label="Design of that table" help="Only if its experiments have other names than those of the sites."/>
        </section>
    </xml>
    <token name="@PROTEOME@"><![CDATA[
        #if $proteome.proteins
            --proteins '$proteome.proteins'
        #end if
        #if $proteome.protein_design
            --protein-design '$proteome.protein_design'
        #end if
    ]]></token>
    <xml name="labels">
        <expand macro="text" argument="--label-proteins" label="Genes or proteins to name in the volcano plot" help="Separate them by commas. Leave it empty for the surest changes."/>
    </xml>
    <token name="@LABELS@"><![CDATA[
        #if $label_proteins
            --label-proteins=$label_proteins
        #end if
    ]]></token>
    <xml name="sets" token_optional="true">
        <conditional name="sets">
            <expand macro="reference_source" label="Sets of proteins to test" help="Pathways, Gene Ontology terms or complexes, by accession or by gene."/>
            <when value="history">
                <param name="file" argument="--sets" type="data" format="@SPREADSHEET@" optional="@OPTIONAL@" label="File of sets" help="GMT, GAF, UniProt's table, Reactome, CORUM, or two columns."/>
                <param argument="--ontology" type="data" format="obo,txt" optional="true" label="Ontology" help="Only a GAF file needs it."/>
            </when>
            <when value="server">
                <param name="entry" type="select" label="File of sets">
                    <options from_data_table="protally_protein_sets">
                        <validator type="no_options" message="This server has none. Take one from your history."/>
                    </options>
                </param>
            </when>
        </conditional>
    </xml>
    <token name="@SETS@"><![CDATA[
        #if $sets.source == 'server'
            --sets '$sets.entry.fields.path'
        #elif $sets.file
            --sets '$sets.file'
            #if $sets.ontology
                --ontology '$sets.ontology'
            #end if
        #end if
    ]]></token>
    <!-- In a repeat, since Galaxy gives a column no default in a workflow that was saved without it. -->
    <xml name="design_column" tokens="name,argument,title,help" token_max="100">
        <repeat name="@NAME@" title="@TITLE@" max="@MAX@" help="@HELP@">
            <param argument="@ARGUMENT@" type="data_column" data_ref="design" use_header_names="true" label="Column of the design"/>
        </repeat>
    </xml>
    <xml name="model">
        <section name="model" title="Covariates, and runs to leave out">
            <expand macro="design_column" name="allowed" argument="--covariates" title="Column to allow for" help="Such as age or sex. Batches and repeated measures are allowed for in any case."/>
            <expand macro="design_column" name="ignored" argument="--ignore-columns" title="Column to pass over" help="Even if it explains the data."/>
            <repeat name="excluded" title="Experiment to leave out" help="A failed run is left out in any case.">
                <expand macro="text" argument="--exclude" label="Its name"/>
            </repeat>
            <yield/>
        </section>
    </xml>
    <token name="@MODEL@"><![CDATA[
        #for $row in $model.allowed
            --covariates=$row.covariates
        #end for
        #for $row in $model.ignored
            --ignore-columns=$row.ignore_columns
        #end for
        #for $row in $model.excluded
            #if $row.exclude
                --exclude=$row.exclude
            #end if
        #end for
    ]]></token>
    <xml name="complexes" tokens="help,optional">
        <param argument="--complexes" type="data" format="@SPREADSHEET@" optional="@OPTIONAL@" label="Table of complexes" help="@HELP@"/>
    </xml>
</macros>
