# Rscript comparison_peers.R edgeR|limma MATRIX DESIGN OUT: the second condition against the first.
arguments <- commandArgs(trailingOnly = TRUE)
design <- read.delim(arguments[3])
values <- as.matrix(read.delim(arguments[2], row.names = 1, check.names = FALSE))[, design$experiment]
model <- model.matrix(~ factor(design$condition, unique(design$condition)))
if (arguments[1] == "edgeR") {
    counts <- edgeR::calcNormFactors(edgeR::DGEList(values[rowSums(values) > 0, ]))
    fit <- edgeR::glmQLFit(edgeR::estimateDisp(counts, model), model)
    found <- edgeR::glmQLFTest(fit)$table[, c("logFC", "PValue")]
} else {
    logs <- log2(values[rowSums(values > 0, na.rm = TRUE) > 0, ])
    logs <- sweep(logs, 2, apply(logs - rowMeans(logs), 2, median, na.rm = TRUE))
    fit <- limma::eBayes(limma::lmFit(logs, model), trend = TRUE)
    found <- data.frame(fit$coefficients[, 2], fit$p.value[, 2])
}
result <- data.frame(rownames(found), found, p.adjust(found[, 2], "BH"))
names(result) <- c("protein", "log2_fold_change", "p_value", "q_value")
write.table(result, arguments[4], sep = "\t", quote = FALSE, row.names = FALSE, na = "")
