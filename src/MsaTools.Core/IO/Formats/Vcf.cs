using System.Text.RegularExpressions;
using MsaTools.Analysis;

namespace MsaTools.IO.Formats;

/// <summary>
/// VCF 4.2, with each row but the reference as a haploid sample. A sample that is unread or has another variant at a
/// place is missing there.
/// </summary>
internal sealed partial class Vcf(int? referenceRow = null) : IAlignmentWriter
{
    private const int Missing = -1;

    public SequenceFormat Id => SequenceFormat.Vcf;

    public IReadOnlyList<string> Endings { get; } = [".vcf"];

    public IAlignmentWriter? Against(int row) => new Vcf(row);

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        int place = referenceRow ?? 0;
        if (alignment.Rows[place] is { IsReversed: true, Rotation: 0, Start: 1, Places: null })
        {
            // Positions and bases must be those of the reference's own record.
            AlignedRow[] flipped = [.. alignment.Rows.Select(row => row.Flipped())];
            alignment = Alignment.FromRows(flipped, new PairTerms(ScoringScheme.UnitCost, flipped.Length), work);
        }
        var reference = alignment.Rows[place];
        Check(alignment, reference, work);
        AlignedRow[] samples = [.. alignment.Rows.Where((_, row) => row != place)];
        string bases = VariantCalls.Plain(reference.Residues);
        int[] columns = reference.Gaps.Columns(bases.Length);
        var differences = new Differences(alignment, place, work) { Alphabet = Alphabet.DNA };
        var calls = work.Map(samples.Length, "Finding variants", row => new VariantCalls(
            bases,
            columns,
            samples[row],
            differences.Of(samples[row]),
            reference.Start
        ));

        WarnOfAmbiguity(samples, work);
        string contig = NotInContigName().Replace(WritableText.OneWord(reference.Name), "_");
        WritableText.WarnIfChanged(reference.Name, contig, Id, work);
        WriteHeader(
            text,
            contig,
            reference,
            WritableText.UniqueNames([.. samples.Select(row => row.Name)], SampleName, "Vcf", work),
            Array.Exists(calls, own => own.Inversions.Count > 0)
        );
        foreach (
            var site in Spelled(calls, bases)
                .Concat(Inversions(calls, bases, reference.Start))
                .OrderBy(site => site.Start)
        )
        {
            work.ThrowIfStopped();
            text.Write(
                $"{contig}\t{(site.Start + reference.Start).Text()}\t.\t"
                    + $"{site.Alleles[0]}\t{string.Join(',', site.Alleles.Skip(1))}\t.\t.\t{site.Info}"
            );
            WriteGenotypes(text, site.Genotypes(), site.Alleles.Count);
        }
    }

    private static void WarnOfAmbiguity(AlignedRow[] samples, Work work)
    {
        int[] counts = Array.ConvertAll(samples, row =>
            row.Residues.Count(symbol => int.PopCount(Alphabets.Bases(symbol)) is 2 or 3)
        );
        if (counts.Sum() is > 0 and int all)
        {
            work.Warn(
                MsaWarning.AmbiguousCalls,
                $"Samples are haploid, so IUPAC codes such as R and Y were left uncalled: {all.Text()} in "
                    + $"{Names.List(samples.Where((_, row) => counts[row] > 0).Select(row => row.Name))}. "
                    + "Get-AlignmentDifference lists them."
            );
        }
    }

    /// <summary>The sites whose alleles are spelled out.</summary>
    private static IEnumerable<Site> Spelled(VariantCalls[] calls, string bases) =>
        calls
            .SelectMany((own, sample) => own.Variants.Select(variant => (Sample: sample, Variant: variant)))
            .GroupBy(call => (call.Variant.Start, call.Variant.End))
            .OrderBy(site => site.Key)
            .Select(site =>
            {
                var (start, end) = site.Key;
                List<string> alleles =
                [
                    bases[start..end],
                    .. site.Select(call => call.Variant.Observed).Distinct().Order(StringComparer.Ordinal),
                ];
                int[] Genotypes()
                {
                    int[] genotypes = Array.ConvertAll(calls, own => own.Agrees(start, end) ? 0 : Missing);
                    foreach (var (sample, variant) in site)
                    {
                        genotypes[sample] = alleles.IndexOf(variant.Observed);
                    }
                    return genotypes;
                }
                return new Site(start, alleles, "", Genotypes);
            });

    /// <summary>
    /// A symbolic allele stands at the base before it. A sample without it is called by its two edges.
    /// </summary>
    private static IEnumerable<Site> Inversions(VariantCalls[] calls, string bases, int firstPosition) =>
        calls
            .SelectMany(own => own.Inversions)
            .Distinct()
            .Select(stretch =>
            {
                int Genotype(VariantCalls own) =>
                    own.Inversions.Contains(stretch) ? 1
                    : own.Agrees(stretch.Start, stretch.Start + 1) && own.Agrees(stretch.End - 1, stretch.End) ? 0
                    : Missing;
                int before = Math.Max(0, stretch.Start - 1);
                string info = $"SVTYPE=INV;END={(stretch.End - 1 + firstPosition).Text()};";
                return new Site(before, [bases[before..(before + 1)], "<INV>"], info, () =>
                    Array.ConvertAll(calls, Genotype)
                );
            });

    private static string SampleName(string name) =>
        name.Length == 0 ? "_" : string.Concat(name.Select(letter => char.IsControl(letter) ? '_' : letter));

    private static void WriteHeader(
        TextWriter text,
        string contig,
        AlignedRow reference,
        string[] samples,
        bool hasInversions
    )
    {
        // Of a piece, the whole length is not known.
        string length = reference.Start == 1 ? $",length={reference.End.Text()}" : "";
        text.WriteLine("##fileformat=VCFv4.2");
        text.WriteLine("##source=MsaTools");
        text.WriteLine($"##contig=<ID={contig}{length}>");
        if (hasInversions)
        {
            text.WriteLine("##ALT=<ID=INV,Description=\"Inversion\">");
            text.WriteLine("##INFO=<ID=SVTYPE,Number=1,Type=String,Description=\"Type of structural variant\">");
            text.WriteLine("##INFO=<ID=END,Number=1,Type=Integer,Description=\"Last position of the variant\">");
        }
        text.WriteLine("##INFO=<ID=AC,Number=A,Type=Integer,Description=\"Samples with each alternate allele\">");
        text.WriteLine("##INFO=<ID=AN,Number=1,Type=Integer,Description=\"Samples with a call\">");
        text.WriteLine("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">");
        text.Write("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO");
        text.WriteLine(samples.Length == 0 ? "" : $"\tFORMAT\t{string.Join('\t', samples)}");
    }

    private static void WriteGenotypes(TextWriter text, int[] genotypes, int alleles)
    {
        int[] counts = [.. Enumerable.Range(0, alleles).Select(allele => genotypes.AsSpan().Count(allele))];
        text.Write($"AC={string.Join(',', counts.Skip(1))};AN={counts.Sum().Text()}\tGT");
        foreach (int genotype in genotypes)
        {
            text.Write('\t');
            text.Write(genotype == Missing ? "." : genotype.Text());
        }
        text.WriteLine();
    }

    private void Check(Alignment alignment, AlignedRow reference, Work work)
    {
        string? problem =
            !Alphabets.Glance(alignment.Sequences).IsNucleotide()
                ? "VCF holds DNA and RNA only. Get-AlignmentDifference lists the differences of any rows."
            : reference.Places is not null
                ? $"Columns were cut out of the middle of {Names.Quote(reference.Name)}, so variants cannot "
                    + "be placed. Export the whole alignment, or one stretch."
            : reference.Sequence.Length == 0 ? $"{Names.Quote(reference.Name)} has no bases. Choose another -Reference."
            : null;
        if (problem is not null)
        {
            throw new MsaException(MsaError.UnwritableText, problem, reference.Name);
        }
        if (referenceRow is null)
        {
            work.Warn(
                MsaWarning.FirstRowAsReference,
                $"Variants are given against the first row, {Names.Quote(reference.Name)}. -Reference chooses the row."
            );
        }
        if (reference.IsReversed || reference.Rotation > 0)
        {
            work.Warn(
                MsaWarning.ReferenceTurned,
                $"{Names.Quote(reference.Name)} was reversed or rotated, and positions count along it as it "
                    + "now stands. Put it first and use -Circular to keep its own."
            );
        }
    }

    [GeneratedRegex(@"[^0-9A-Za-z!#$%&*+./:;=?@^_|~-]|^[*=#]")]
    private static partial Regex NotInContigName();

    /// <summary>One line. Its genotypes are worked out only when it is written, which bounds the memory.</summary>
    private sealed record Site(int Start, List<string> Alleles, string Info, Func<int[]> Genotypes);
}
