using MsaTools.IO.Formats;

namespace MsaTools.Binding;

/// <summary>A parameter that takes sequences to go with an alignment: objects, strings or files.</summary>
internal static class SequenceArgument
{
    /// <summary>
    /// Typed strings are numbered on from so many rows. They keep their hyphens only if the alignment holds text.
    /// </summary>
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
            if (
                Paths.Given(cmdlet, item) is { } path
                && (File.Exists(path) || SequenceFiles.ByEnding(path) is IFormatReader)
            )
            {
                using var lines = Paths.Open(path, work);
                SequenceFiles.Gather(SequenceFiles.Sequences(lines, null, work), path).ForEach(items.Add);
            }
            else
            {
                items.Add(Rehydration.Alignment(item, work) ?? item);
            }
        }
        return
        [
            .. items.Sequences(
                (alphabet == Alphabet.Auto ? Alphabets.Detect(alignment.Sequences) : alphabet) != Alphabet.Text
            ),
        ];
    }
}
