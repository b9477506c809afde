using System.Collections;
using System.Runtime.CompilerServices;
using MsaTools.IO.Input;

namespace MsaTools.Binding;

/// <summary>
/// Reads strings, sequences, rows, dictionaries and objects with a sequence property into one job.
/// </summary>
internal sealed class LooseItems(int numberedAlready = 0) : LooseSequences(numberedAlready)
{
    public static LooseItems Of(object? value)
    {
        var items = new LooseItems();
        foreach (object? item in Properties.Flatten(new[] { value }))
        {
            items.Add(item);
        }
        return items;
    }

    [MethodImpl(Jit.Hot)]
    public void Add(object? item)
    {
        switch (Properties.Unwrap(item))
        {
            case string text:
                AddString(text, item as PSObject);
                break;
            case Sequence sequence:
                AddSequence(sequence);
                break;
            default:
                AddObject(item);
                break;
        }
    }

    /// <summary>
    /// Adds the text and the name that -Property and -NameProperty pick. Either may be left to the object itself.
    /// </summary>
    public void AddPicked(object item, int number, TextPicker text, TextPicker name) =>
        AddText(
            name.IsGiven ? name.Of(item, "Item", number) : Properties.Text(item, NameProperties),
            text.IsGiven ? text.Of(item, "Item", number) : Of(item).Sequences(dropTypedGaps: false)[0].Text,
            null,
            item
        );

    protected override string? FileOf(object? origin) => Properties.Text(origin, "PSPath");

    private void AddObject(object? item)
    {
        if (Rehydration.Part(item) is { } part)
        {
            part.Sequences.ToList().ForEach(Add);
            return;
        }
        if (Properties.Unwrap(item) is IDictionary dictionary)
        {
            AddDictionary(dictionary);
        }
        else if (Properties.Unwrap(item) is Alignment alignment)
        {
            alignment.Rows.ToList().ForEach(AddObject);
        }
        else if (Rehydration.Row(item) is { } row)
        {
            AddRow(row, item);
        }
        else if (Rehydration.Sequence(item) is { } sequence)
        {
            Add(sequence);
        }
        else if (Properties.Unwrap(item) is char or int or long or double or decimal or Guid or Version or Uri)
        {
            Add(Properties.AsText(item!));
        }
        else
        {
            AddNamed(
                Properties.Text(item, NameProperties),
                Properties.Text(item, SequenceProperties)
                    ?? throw new MsaException(
                        MsaError.InvalidInput,
                        $"{(item is null ? "$null" : "An object of type " + PSObject.AsPSObject(item).TypeNames[0])} "
                            + "is no sequence. Give strings, sequences, a dictionary, or objects with Name and "
                            + "Sequence properties; -Property names any other.",
                        item
                    ),
                Properties.Text(item, "Description"),
                item
            );
        }
    }

    /// <summary>Maps names to sequences, unless its keys are Name and Sequence: then it is one record.</summary>
    private void AddDictionary(IDictionary dictionary)
    {
        var entries = Properties.Entries(dictionary).ToList();
        string? Field(params string[] keys) =>
            entries.Find(entry => keys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)).Value is { } value
                ? Properties.AsText(value)
                : null;
        if (Field(NameProperties) is { } name && Field(SequenceProperties) is { } residues)
        {
            AddNamed(name, residues, Field("Description"), dictionary);
            return;
        }
        foreach (var (key, value) in entries)
        {
            AddNamed(
                key,
                Properties.Unwrap(value) is not (null or IList or IDictionary)
                    ? Properties.AsText(value!)
                    : throw new MsaException(
                        MsaError.InvalidInput,
                        $"The value under {Names.Quote(key)} is not text.",
                        key
                    ),
                null,
                value
            );
        }
    }
}
