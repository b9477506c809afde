namespace MsaTools;

/// <summary>File formats. HTML and SVG can only be written; FASTQ, GenBank and EMBL only read.</summary>
public enum SequenceFormat
{
    Fasta,
}
