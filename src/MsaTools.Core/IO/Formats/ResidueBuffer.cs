namespace MsaTools.IO.Formats;

/// <summary>Collects one row's symbols from its lines, without blanks and position numbers.</summary>
internal sealed class ResidueBuffer(LineReader lines)
{
    private char[] _symbols = [];

    public int Length { get; private set; }

    /// <summary>
    /// A number is a position only where it stands apart from the symbols on its line, so "web01" is kept whole.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public ResidueBuffer Add(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExceptInRange('!', '~'))
        {
            return Append(text);
        }
        text = text.Trim();
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            for (end = start; end < text.Length && !char.IsWhiteSpace(text[end]); end++)
            {
                if (char.IsControl(text[end]))
                {
                    throw lines.Expected($"residues, not the control character U+{(int)text[end]:X4}");
                }
            }
            if (end - start == text.Length || text[start..end].ContainsAnyExceptInRange('0', '9'))
            {
                Append(text[start..end]);
            }
        }
        return this;
    }

    /// <summary>Returns the symbols, and starts afresh.</summary>
    public string Take()
    {
        string text = new(_symbols, 0, Length);
        Length = 0;
        return text;
    }

    [MethodImpl(Jit.Inline)]
    public ResidueBuffer Append(ReadOnlySpan<char> text)
    {
        if (Length + text.Length > _symbols.Length)
        {
            Grow(Length + text.Length);
        }
        text.CopyTo(_symbols.AsSpan(Length));
        Length += text.Length;
        return this;
    }

    private void Grow(int needed) =>
        Array.Resize(
            ref _symbols,
            needed <= Limits.SequenceLength
                ? Math.Min(Limits.SequenceLength, Math.Max(needed, 2 * Length))
                : throw Limits.Exceeded(
                    $"{lines.Source}, line {lines.Number}: The sequence's length",
                    Limits.SequenceLength,
                    lines.Source
                )
        );
}
