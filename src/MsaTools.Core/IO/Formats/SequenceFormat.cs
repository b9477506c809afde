namespace MsaTools;

/// <summary>
/// File formats. HTML, SVG, VCF and Partitions can only be written; FASTQ, GenBank, EMBL, PIR, MEGA, MAF, XMFA and Raw
/// only read.
/// </summary>
public enum SequenceFormat
{
    Fasta,
    Clustal,

    /// <summary>Written with names of at most ten letters. Reading tells strict from relaxed by itself.</summary>
    Phylip,
    PhylipRelaxed,
    Stockholm,
    Nexus,
    Msf,
    A2m,
    A3m,
    Fastq,
    GenBank,
    Embl,
    Csv,
    Tsv,
    Html,
    Svg,
    Pir,
    Mega,
    Maf,
    Xmfa,

    /// <summary>The residues of one sequence, with no header.</summary>
    Raw,

    /// <summary>Each row's variants against a reference row.</summary>
    Vcf,

    /// <summary>The columns of each gene in a joined alignment.</summary>
    Partitions,
}

public enum MatrixFormat
{
    Phylip,
    PhylipRelaxed,
    Csv,
    Tsv,
}
