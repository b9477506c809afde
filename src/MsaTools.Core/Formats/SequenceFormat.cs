namespace MsaTools;

/// <summary>File formats. HTML and SVG can only be written; FASTQ, GenBank, EMBL, PIR, MEGA, MAF, XMFA and Raw only read.</summary>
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
}

public enum MatrixFormat
{
    Phylip,
    PhylipRelaxed,
    Csv,
    Tsv,
}
