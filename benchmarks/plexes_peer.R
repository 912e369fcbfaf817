# MSstatsTMT's protein values with its defaults: Rscript plexes_peer.R OUT TABLE [ANNOTATION]
given <- commandArgs(trailingOnly = TRUE)
library(MSstatsTMT)
if (length(given) == 3) {
  psms <- read.delim(given[2])
  psms$File.ID <- NULL  # The annotation names the runs by their files.
  ions <- PDtoMSstatsTMTFormat(psms, read.csv(given[3]), use_log_file = FALSE)
} else {
  spectra <- read.csv(given[2])
  spectra$PSM <- paste(spectra$PeptideSequence, spectra$Charge, sep = "_")
  spectra$Run <- spectra$Mixture
  ions <- aggregate(Intensity ~ ., spectra, sum)  # It needs one row for each ion of a plex.
}
values <- proteinSummarization(ions, use_log_file = FALSE)$ProteinLevelData
write.table(values, given[1], sep = "\t", quote = FALSE, row.names = FALSE)
