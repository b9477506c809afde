namespace MsaTools.Binding;

/// <summary>A parameter that takes sequences to go with an alignment: objects, strings or files.</summary>
internal static class SequenceArgument
{
    /// <summary>Typed strings are numbered on from so many rows.</summary>
    public static List<Sequence> From(
        object[] values,
        Alignment alignment,
        int rows,
        Alphabet alphabet,
        PSCmdlet cmdlet,
        Work work
    )
    {
        var given = Properties.Flatten(values).Select((item, i) => item ?? throw TextPicker.Null("Sequence", i + 1));
        if (alignment.Unit != TextUnit.Character)
        {
            return [.. given.Select((item, i) => PlainTexts.One(item, $"Seq{rows + i + 1}", cmdlet, work))];
        }
        var items = new LooseItems(rows);
        foreach (object item in given)
        {
            if (Paths.Given(cmdlet, item) is { } path && (File.Exists(path) || Msa.HasSequenceEnding(path)))
            {
                using var lines = Paths.Open(path, work);
                Msa.SequencesIn(lines, null, work).ForEach(items.Add);
            }
            else
            {
                items.Add(Rehydration.Alignment(item, work) ?? item);
            }
        }
        return [.. Msa.SequencesFor(alignment, items, alphabet)];
    }
}
