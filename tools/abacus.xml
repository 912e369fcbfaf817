<tool id="protally_abacus" name="protally Abacus" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>gives the same tables as Abacus 2.5</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="script" file="abacus.py" operation="operation_3637"/>
    <command detect_errors="exit_code"><![CDATA[
        @PYTHON@ '$__tool_directory__/abacus.py' '@$arguments'
            --parameters '$parameters'
            @THREADS@
            --output table.tsv
    ]]></command>
    <configfiles>
        <expand macro="form"/>
        <configfile name="arguments"><![CDATA[
            @NAME_OF@
            #for $file in $pepxml
                --named=${name_of($file)}=$file
            #end for
            #for $file in $protxml
                --named=${name_of($file)}=$file
            #end for
        ]]></configfile>
        <configfile name="parameters"><![CDATA[
            combinedFile=$combinedFile
            #for $key, $reference in [('fasta', $fasta), ('gene2prot', $genes)]
                #if $reference.source == 'server'
                    $key=$reference.entry.fields.path
                #elif $reference.file
                    $key=$reference.file
                #end if
            #end for
            output=$layout.output
            #if $layout.output == 'Custom'
                printC=${layout.printC or ''}
                printE=${layout.printE or ''}
            #end if
            decoyTag=${decoyTag or ''}
            reqAAmods=${advanced.reqAAmods or ''}
            minCombinedFilePw=$minCombinedFilePw
            maxIniProbTH=$maxIniProbTH
            iniProbTH=$iniProbTH
            asNSAF=$asNSAF
            epiTH=$advanced.epiTH
            recalcPepWts=$advanced.recalcPepWts
            verboseResults=$advanced.verboseResults
            keepDB=$advanced.keepDB
        ]]></configfile>
    </configfiles>
    <!-- Shell only: template (the form takes its place) -->
    <inputs>
        <param name="pepxml" type="data" format="pepxml" multiple="true" label="pepXML of each experiment" help="Their names, in capitals, start the names of the columns. @MANY@"/>
        <param name="protxml" type="data" format="protxml" multiple="true" label="protXML of each experiment" help="Under the same names as the pepXML files. @MANY@"/>
        <param argument="combinedFile" type="data" format="protxml" label="Combined protXML"/>
        <expand macro="fasta" argument="fasta" help="Gives the lengths, which NSAF and QSpec need."/>
        <expand macro="gene_map" argument="gene2prot" help="Needed for the tables of genes."/>
        <conditional name="layout">
            <param argument="output" type="select" label="Table">
                <option value="Default" selected="true">Proteins (Default)</option>
                <option value="Custom">Proteins, with chosen columns (Custom)</option>
                <option value="Gene">Genes (Gene)</option>
                <option value="Peptide">Peptides (Peptide)</option>
                <option value="ProtQspec">Proteins, for QSpec (ProtQspec)</option>
                <option value="GeneQspec">Genes, for QSpec (GeneQspec)</option>
            </param>
            <when value="Default"/>
            <when value="Custom">
                <param argument="printC" type="select" multiple="true" optional="true" label="Columns of the whole study">
                    <option value="protid">PROTID</option>
                    <option value="geneid">GENEID</option>
                    <option value="protLen">PROTLEN</option>
                    <option value="isFwd">ISFWD</option>
                    <option value="defline">DEFLINE</option>
                    <option value="numXML">NUMXML</option>
                    <option value="id">ALL_ID</option>
                    <option value="maxPw">MAXPW</option>
                    <option value="allPw">ALL_PW</option>
                    <option value="localPw">ALL_LOCALPW</option>
                    <option value="maxIniProb">MAXINIPROB</option>
                    <option value="wt_maxIniProb">WT_MAXINIPROB</option>
                    <option value="maxIniProbUniq">MAXINIPROBUNIQ</option>
                    <option value="numPepsTot">ALL_NUMPEPSTOT</option>
                    <option value="numPepsUniq">ALL_NUMPEPSUNIQ</option>
                    <option value="numSpecsTot">ALL_NUMSPECSTOT</option>
                    <option value="numSpecsUniq">ALL_NUMSPECSUNIQ</option>
                </param>
                <param argument="printE" type="select" multiple="true" optional="true" label="Columns of each experiment">
                    <option value="id">ID</option>
                    <option value="Pw">PW</option>
                    <option value="numPepsTot">NUMPEPSTOT</option>
                    <option value="numPepsUniq">NUMPEPSUNIQ</option>
                    <option value="numSpecsTot">NUMSPECSTOT</option>
                    <option value="numSpecsUniq">NUMSPECSUNIQ</option>
                    <option value="numSpecsAdj">NUMSPECSADJ</option>
                </param>
            </when>
            <when value="Gene"/>
            <when value="Peptide"/>
            <when value="ProtQspec"/>
            <when value="GeneQspec"/>
        </conditional>
        <expand macro="text" argument="decoyTag" label="What the names of decoys start with" help="As in rev_. If it is empty, decoys count as targets."/>
        <expand macro="fraction" argument="minCombinedFilePw" value="0.9" label="Lowest protein probability in the combined file"/>
        <expand macro="fraction" argument="maxIniProbTH" value="0.99" label="Lowest probability of a protein's best peptide"/>
        <expand macro="fraction" argument="iniProbTH" value="0.5" label="Lowest probability of a spectrum"/>
        <param argument="asNSAF" type="boolean" truevalue="true" falsevalue="false" label="Add NSAF columns"/>
        <section name="advanced" title="Advanced options">
            <expand macro="fraction" argument="epiTH" value="0" label="Lowest probability of a protein's best peptide in each experiment"/>
            <expand macro="text" argument="reqAAmods" label="Modifications to require and to avoid" help="As in +M[147];-C[160]"/>
            <param argument="recalcPepWts" type="boolean" truevalue="true" falsevalue="false" label="Call a peptide unique when only one protein group has it"/>
            <param argument="verboseResults" type="boolean" truevalue="true" falsevalue="false" label="Add a row for every member of a group"/>
            <param argument="keepDB" type="boolean" truevalue="true" falsevalue="false" label="Also give the SQLite database"/>
        </section>
    </inputs>
    <outputs>
        <data name="database" format="sqlite" from_work_dir="ABACUS.sqlite" label="Abacus database of ${on_string}">
            <filter>advanced['keepDB']</filter>
        </data>
        <data name="table" format="tsv" from_work_dir="table.tsv" label="Abacus table of ${on_string}"/>
    </outputs>
    <tests>
        <test expect_num_outputs="2">
            <param name="pepxml" value="tpp/interact-control_001.pep.xml,tpp/interact-control_002.pep.xml,tpp/interact-treated_001.pep.xml,tpp/interact-treated_002.pep.xml" ftype="pepxml"/>
            <param name="protxml" value="tpp/interact-control_001.prot.xml,tpp/interact-control_002.prot.xml,tpp/interact-treated_001.prot.xml,tpp/interact-treated_002.prot.xml" ftype="protxml"/>
            <param name="combinedFile" value="tpp/interact-COMBINED.prot.xml" ftype="protxml"/>
            <conditional name="fasta">
                <param name="source" value="history"/>
                <param name="file" value="tpp/proteins.fasta" ftype="fasta"/>
            </conditional>
            <conditional name="layout">
                <param name="output" value="Custom"/>
                <param name="printC" value="protid,protLen"/>
                <param name="printE" value="numSpecsAdj"/>
            </conditional>
            <param name="decoyTag" value="rev_"/>
            <param name="asNSAF" value="true"/>
            <section name="advanced">
                <param name="keepDB" value="true"/>
            </section>
            <output name="database" ftype="sqlite">
                <assert_contents>
                    <has_size min="100000"/>
                </assert_contents>
            </output>
            <output name="table" ftype="tsv">
                <assert_contents>
                    <has_line_matching expression="PROTID\tPROTLEN\tCONTROL_001_NUMSPECSADJ\tCONTROL_001_ADJNSAF\t.*"/>
                    <has_line_matching expression="P15317\t1117\t14\t22\.3307\t9\t16\.9673\t19\t33\.5805\t13\t22\.119"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**When to use it**

You need the table that Abacus 2.5 gives, column for column, so that your scripts and published
numbers still hold. Each field shows the key that it has in an Abacus parameter file. For new work
*protally count* is the better choice: it loses no spectra, and needs no protXML for each
experiment.

**What goes in**

A pepXML and a protXML file for each experiment, under the same name, and the combined protXML.

**What comes out**

Abacus's table. Which column for what:

- ``_NUMSPECSADJ`` compares one protein between experiments.
- ``_ADJNSAF`` compares proteins within an experiment. It is multiplied by a power of ten.
- ``_NUMSPECSTOT`` counts a shared spectrum for every protein.

**Example**

The collections' elements ``control_1`` and ``treated_1`` give these columns, among others:

====== ======= ===================== =====================
PROTID PROTLEN CONTROL_1_NUMSPECSADJ TREATED_1_NUMSPECSADJ
====== ======= ===================== =====================
A      100     6                     12
B      200     2                     1
====== ======= ===================== =====================
    ]]></help>
    <citations>
        <expand macro="cite_abacus"/>
    </citations>
</tool>
