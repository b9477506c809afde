using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Planning;
using MsaTools.IO.Formats;

namespace MsaTools.Tuning;

/// <summary>A benchmark set with its reference.</summary>
internal sealed record Family(string Benchmark, string Name, Sequence[] Sequences, Alignment Reference)
{
    private static readonly Work Serial = new() { Threads = 1 };

    public string Path => $"{Benchmark}/{Name}";

    /// <summary>The name that it shares with its relatives.</summary>
    public string Cluster { get; init; }

    public int Fold { get; init; }

    public static IEnumerable<Family> Load(string data, string benchmark)
    {
        foreach (string path in Directory.GetFiles($"{data}/{benchmark}/in").Order(StringComparer.Ordinal))
        {
            string name = System.IO.Path.GetFileNameWithoutExtension(path);
            using var input = LineReader.Open(path, Serial);
            using var reference = LineReader.Open($"{data}/{benchmark}/ref/{name}.afa", Serial);
            yield return new Family(
                benchmark,
                name,
                [.. SequenceFiles.Sequences(input, null, Serial)],
                SequenceFiles.Alignments(reference, null, ScoringScheme.UnitCost, Serial).First()
            );
        }
    }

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
