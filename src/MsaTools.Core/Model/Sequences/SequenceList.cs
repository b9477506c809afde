using System.Collections;

namespace MsaTools.Model.Sequences;

/// <summary>
/// Bare strings and then sequences. A string becomes a numbered sequence only when asked for, as a search among many
/// reads few of them.
/// </summary>
internal sealed class SequenceList(string[] texts, int firstNumber, IReadOnlyList<Sequence> rest)
    : IReadOnlyList<Sequence>
{
    private Sequence?[]? _made;

    public int Count { get; } = texts.Length + rest.Count;

    public Sequence this[int index] =>
        index >= texts.Length
            ? rest[index - texts.Length]
            : (_made ??= new Sequence?[texts.Length])[index] ??= new Sequence(firstNumber + index, texts[index]);

    public static SequenceList Of(IReadOnlyList<Sequence> sequences) =>
        sequences as SequenceList ?? new SequenceList([], 0, sequences);

    public bool HasName(string name) =>
        (name.StartsWith("Seq", StringComparison.Ordinal) ? this : rest).Any(sequence => sequence.Name == name);

    public SequenceList With(Sequence last) => new(texts, firstNumber, [.. rest, last]);

    public IEnumerator<Sequence> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
