namespace MsaTools.Analysis;

/// <summary>Puts alignments side by side, with their rows matched by name and in order of first appearance.</summary>
internal static class Concatenation
{
    /// <param name="genes">The alignments.</param>
    /// <param name="labels">A name for each, for its partition and for messages.</param>
    /// <param name="scheme">What the result is scored under.</param>
    /// <param name="work">How to run.</param>
    public static Alignment Of(
        IReadOnlyList<Alignment> genes,
        IReadOnlyList<string> labels,
        ScoringScheme scheme,
        Work work
    )
    {
        RequireOneKind(genes, labels);
        var byName = genes.Select((gene, place) => RowsByName(gene, labels[place])).ToList();
        string[] names = [.. genes.SelectMany(gene => gene.Rows).Select(row => row.Name).Distinct()];
        var partitions = new List<AlignmentPartition>();
        long width = 0;
        foreach (var (gene, label, rows) in genes.Zip(labels, byName))
        {
            int offset =
                width + gene.Length <= Limits.SequenceLength
                    ? (int)width
                    : throw Limits.Exceeded("The joined length", Limits.SequenceLength);
            var own = gene.Partitions ?? (gene.Length == 0 ? [] : [new(label, 1, gene.Length)]);
            partitions.AddRange(
                own.Select(part => new AlignmentPartition(part.Name, part.Start + offset, part.End + offset))
            );
            width += gene.Length;
            WarnOfMissing([.. names.Where(name => !rows.ContainsKey(name))], rows, byName, label, work);
        }
        var joined = work.Map(names.Length, "Joining rows", row =>
            Row(names[row], [.. genes.Zip(byName, (gene, rows) => (rows.GetValueOrDefault(names[row]), gene.Length))])
        );
        bool keepsFrames = genes.All(gene =>
            gene.GeneticCode == genes[0].GeneticCode && gene.ColumnNumbers is null && gene.Length % 3 == 0
        );
        return Alignment.FromRows(joined, new PairTerms(scheme, joined.Length), work) with
        {
            Method = "Joined",
            Partitions = partitions,
            GeneticCode = keepsFrames ? genes[0].GeneticCode : null,
            Confidence = genes.All(gene => gene.Confidence is not null)
                ? [.. genes.SelectMany(gene => gene.Confidence!)]
                : null,
        };
    }

    private static AlignedRow Row(string name, (AlignedRow? Row, int Width)[] parts)
    {
        var gaps = new Gaps.Builder();
        int passed = 0;
        foreach (var (row, width) in parts)
        {
            foreach (var (slot, length) in row?.Gaps.Runs ?? [new GapRun(0, width)])
            {
                gaps.Add(passed + slot, length);
            }
            passed += row?.Sequence.Length ?? 0;
        }
        string[] descriptions = [.. parts.Select(part => part.Row?.Description).OfType<string>().Distinct()];
        string residues = string.Concat(parts.Select(part => part.Row?.Residues));
        return new AlignedRow(new Sequence(name, residues, descriptions is [var shared] ? shared : ""), gaps.Build());
    }

    private static Dictionary<string, AlignedRow> RowsByName(Alignment gene, string label) =>
        new Names(gene.Rows.Select(row => row.Name)).Duplicates.FirstOrDefault() is { } twice
            ? throw new MsaException(
                MsaError.AmbiguousName,
                $"{Names.Quote(label)} has more than one row named {Names.Quote(twice)}. "
                    + "Rows are matched by name, so keep one or rename them.",
                twice
            )
            : gene.Rows.ToDictionary(row => row.Name);

    /// <summary>A name that only this gene has may be a missing one, mistyped.</summary>
    private static void WarnOfMissing(
        string[] missing,
        Dictionary<string, AlignedRow> own,
        List<Dictionary<string, AlignedRow>> all,
        string label,
        Work work
    )
    {
        if (missing.Length == 0)
        {
            return;
        }
        string[] onlyHere = [.. own.Keys.Where(name => all.Count(rows => rows.ContainsKey(name)) == 1)];
        string hint =
            onlyHere.Length == own.Count ? " It shares no name with the others; rows are matched by their whole names."
            : onlyHere.Length > 0 ? $" It alone has {Names.List(onlyHere)}."
            : "";
        work.Warn(
            MsaWarning.MissingRow,
            $"{Names.Quote(label)} has no row for {Names.List(missing)}, so gaps fill the place.{hint}"
        );
    }

    private static void RequireOneKind(IReadOnlyList<Alignment> genes, IReadOnlyList<string> labels)
    {
        if (genes.Any(gene => gene.Unit != TextUnit.Character))
        {
            throw new MsaException(
                MsaError.InvalidInput,
                "Only alignments of letters can be joined, not those of words or lines."
            );
        }
        var kinds = genes.Select(gene => Alphabets.OfBiological(gene.Sequences)).ToList();
        int bases = kinds.FindIndex(kind => kind.IsNucleotide());
        int protein = kinds.IndexOf(Alphabet.Protein);
        if (bases >= 0 && protein >= 0)
        {
            throw new MsaException(
                MsaError.MixedAlphabets,
                $"{Names.Quote(labels[protein])} is protein and {Names.Quote(labels[bases])} is nucleotide. "
                    + "Join each kind apart.",
                labels[protein]
            );
        }
    }
}
