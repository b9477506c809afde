namespace MsaTools.Binding;

internal static class TreeArgument
{
    /// <summary>A parameter that takes one tree: the object, a file, or Newick text.</summary>
    public static GuideTree From(object value, PSCmdlet cmdlet, Work work)
    {
        if (Rehydration.Tree(value) is { } tree)
        {
            return tree;
        }

        if (
            Properties.Unwrap(value) is string text
            && text.TrimStart().StartsWith('(')
            && Paths.FileNamed(cmdlet, text) is null
        )
        {
            return Msa.TreeOf(text, "The tree");
        }

        using var lines = Paths.Open(
            Paths.Given(cmdlet, value)
                ?? throw new MsaException(MsaError.InvalidTree, "Give one tree, a Newick file or Newick text.", value),
            work
        );
        return Msa.TreesIn(lines).First();
    }

    public static GuideTree Piped(object? item) =>
        Rehydration.Tree(item)
        ?? throw new MsaException(
            MsaError.InvalidInput,
            "This command takes trees. Pipe through New-GuideTree or Import-GuideTree first.",
            item
        );

    /// <summary>Edges come as lists of two, as text such as 'a,b', or as objects with First and Second.</summary>
    public static IEnumerable<(int, int)> Edges(object?[] edges, IReadOnlyList<Sequence> sequences)
    {
        var names = new Names(sequences.Select(sequence => sequence.Name));
        IEnumerable<object> Ends(object? item) =>
            Properties.Unwrap(item) is string text
                ? names.Contains(text)
                    ? [text]
                    : text.Split(',', StringSplitOptions.TrimEntries)
                : Properties.Value(item, "First") is { } first && Properties.Value(item, "Second") is { } second
                    ? [first, second]
                    : [item ?? ""];

        return Properties
            .Flatten(edges)
            .SelectMany(Ends)
            .Select(end => RowChoice.One(end, sequences, names))
            .Chunk(2)
            .Select(edge =>
                edge is [int first, int second]
                    ? (first, second)
                    : throw new MsaException(
                        MsaError.InvalidTree,
                        "Each edge needs two names, as in -Edge 'a,b', 'b,c'."
                    )
            );
    }
}
