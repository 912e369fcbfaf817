<macros>
    <!-- What the XIC steps share with their chain. -->

    <xml name="ppm">
        <param argument="--ppm" type="float" min="0.1" optional="true" label="m/z tolerance, in ppm" help="Leave it empty for 10, or more if the run's own precision asks for it."/>
    </xml>
    <xml name="xic_tables">
        <param name="xics" type="data" format="@TABLE@" multiple="true" label="XIC tables" help="The collection from protally XIC extract. @MANY@"/>
    </xml>
    <xml name="identifications" tokens="help">
        <param argument="--psms" type="data" format="@SEARCH_RESULT@" multiple="true" optional="true" label="Identifications of the same runs" help="PSM tables or search results. @HELP@"/>
    </xml>
    <xml name="xic_advanced">
        <section name="advanced" title="Advanced options">
            <expand macro="text" argument="--peptide" label="Peptide whose chromatograms are drawn" help="Leave it empty for the one with most spectra."/>
            <expand macro="ppm"/>
            <expand macro="decoy_tag"/>
        </section>
    </xml>
    <xml name="label">
        <param argument="--label" type="text" value="Lys8,Arg10" optional="false" label="Labels of the heavy form" help="SILAC: Lys8,Arg10 or Lys6,Arg6. Others: Dimethyl4, Dimethyl6, Dimethyl8, D5-propionyl. Or a shift in daltons such as 6.037, or sites and a shift such as nK+4.0251.">
            <option value="Lys8,Arg10">SILAC: Lys8 and Arg10</option>
            <option value="Lys6,Arg6">SILAC: Lys6 and Arg6</option>
            <option value="Dimethyl4">Dimethyl, 4 Da</option>
            <option value="Dimethyl8">Dimethyl, 8 Da</option>
            <option value="D5-propionyl">D5-propionyl</option>
            <expand macro="one_line"/>
        </param>
    </xml>
    <token name="@PPM@"><![CDATA[
        #if str($advanced.ppm)
            --ppm $advanced.ppm
        #end if
    ]]></token>
    <token name="@IDENTIFICATIONS@"><![CDATA[
        #for $file in filter(None, $psms)
            --psms=$file
        #end for
        #if $advanced.peptide
            --peptide=$advanced.peptide
        #end if
        @PSM_ARGUMENTS@
        @DECOY_TAG@
    ]]></token>

    <xml name="extraction_options">
        <section name="extraction" title="Finding XICs">
            <param argument="--scans" type="integer" min="1" value="3" label="MS1 scans on each side of a peak in which its neighbours are sought"/>
            <param argument="--min-neighbours" type="integer" min="1" value="3" label="Fewest peaks in that box" help="A peak with fewer, itself included, is noise."/>
            <param argument="--min-peaks" type="integer" min="1" value="4" label="Fewest scans with a peak in an XIC"/>
            <param argument="--max-charge" type="integer" min="1" value="6" label="Highest charge"/>
            <param argument="--min-intensity" type="float" min="0" value="0" label="Lowest intensity of a peak"/>
            <expand macro="fraction" argument="--valley" value="0.6" label="Split a trace where it falls below this share of the tops on both sides" help="0 never splits."/>
        </section>
    </xml>
    <token name="@EXTRACTION@"><![CDATA[
        --scans=$extraction.scans
        --min-neighbours=$extraction.min_neighbours
        --min-peaks=$extraction.min_peaks
        --max-charge=$extraction.max_charge
        --min-intensity=$extraction.min_intensity
        --valley=$extraction.valley
    ]]></token>

    <xml name="grouping_options">
        <section name="grouping" title="Aligning and grouping runs">
            <param argument="--min-runs" type="integer" min="1" value="1" label="Fewest runs in which an ion must be found"/>
            <expand macro="fraction" argument="--transfer-fdr" value="0.01" label="False discovery rate of matches between runs" help="For XICs that take their peptide from other runs. 1 keeps them all, and 0 none."/>
            <param argument="--max-shift" type="float" min="1" value="600" label="Largest difference in retention time between runs, in seconds"/>
            <param argument="--time-tolerance" type="float" min="0.1" optional="true" label="How far an aligned apex may lie from its group's, in seconds" help="Leave it empty to follow each run's peak width."/>
            <expand macro="text" argument="--reference" label="Run to align to" help="Leave it empty for the one that has most in common with the others."/>
        </section>
    </xml>
    <token name="@GROUPING@"><![CDATA[
        --min-runs=$grouping.min_runs
        --transfer-fdr=$grouping.transfer_fdr
        --max-shift=$grouping.max_shift
        #if str($grouping.time_tolerance)
            --time-tolerance=$grouping.time_tolerance
        #end if
        #if $grouping.reference
            --reference=$grouping.reference
        #end if
    ]]></token>

    <xml name="pairing_options">
        <section name="pairing" title="Pairing light and heavy">
            <param argument="--min-pairs" type="integer" min="1" value="2" label="Fewest pairs for the ratio of a protein"/>
            <param argument="--max-labels" type="integer" min="1" value="3" label="Most labels on a peptide that is not identified"/>
        </section>
    </xml>
    <token name="@PAIRING@"><![CDATA[
        --min-pairs=$pairing.min_pairs
        --max-labels=$pairing.max_labels
    ]]></token>
</macros>
