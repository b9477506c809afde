using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Planning;
using MsaTools.IO.Formats;

namespace MsaTools.Tuning;

/// <summary>A benchmark set with its reference. Every third set is held out of fitting.</summary>
internal sealed record Family(string Name, Sequence[] Sequences, Alignment Reference, bool IsHeldOut)
{
    private static readonly Work Serial = new() { Threads = 1 };

    public static Family[] Load(string folder) =>
        [
            .. Directory
                .GetFiles($"{folder}/in")
                .Order(StringComparer.Ordinal)
                .Select(
                    (path, index) =>
                    {
                        string name = Path.GetFileNameWithoutExtension(path);
                        using LineReader input = LineReader.Open(path, Serial),
                            reference = LineReader.Open($"{folder}/ref/{name}.afa", Serial);
                        return new Family(
                            name,
                            [.. SequenceFiles.Sequences(input, null, Serial)],
                            SequenceFiles.Alignments(reference, null, ScoringScheme.UnitCost, Serial).First(),
                            index % 3 == 2
                        );
                    }
                ),
        ];

    /// <summary>At most so many sequences, a good part of them from the reference.</summary>
    public Family Sample(int count, Random random)
    {
        AlignedRow[] rows =
        [
            .. Reference.Rows.OrderBy(_ => random.Next()).Take(Reference.Count == Sequences.Length ? count : count / 4),
        ];
        var others = Sequences
            .ExceptBy(Reference.Rows.Select(row => row.Name), sequence => sequence.Name)
            .OrderBy(_ => random.Next())
            .Take(count - rows.Length);
        return this with
        {
            Sequences = [.. Sequences.IntersectBy(rows.Select(row => row.Name), sequence => sequence.Name), .. others],
            Reference = Alignment.FromRows(rows, Reference.Terms.Among([.. rows.Select(_ => 0)]), Serial),
        };
    }

    /// <summary>Whether the set is aligned by codons.</summary>
    public bool IsCoding { get; init; }

    public AlignmentComparison Assess(AlignmentStrategy strategy, Func<AlignerParameters, AlignerParameters> change)
    {
        var options = new ProgressiveOptions
        {
            Strategy = strategy,
            Tune = change,
            GeneticCode = IsCoding ? GeneticCode.Standard : null,
        };
        var alignment = Msa.Align(Sequences, options, new JobOptions { Threads = 1 });
        return AlignmentComparison.Of(alignment, Reference, Serial);
    }
}
