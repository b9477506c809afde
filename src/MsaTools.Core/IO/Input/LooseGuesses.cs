using System.Buffers;
using MsaTools.IO.Formats;

namespace MsaTools.IO.Input;

/// <summary>
/// What typed strings may really be: aligned rows, residues, or the lines of a file.
/// </summary>
internal static class LooseGuesses
{
    private static readonly SearchValues<char> RowSymbols = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-*"
    );

    public static bool IsRow(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(RowSymbols);

    /// <summary>Equally long strings of residues and hyphens, with the hyphens not all in the same places.</summary>
    public static bool LookAligned(this LooseSequences items) =>
        items.Count > 1
        && items.AreAllTyped
        && items.Typed.First() is var first
        && items.Typed.All(row => row.Length == first.Length && IsRow(row.Residues))
        && items.Typed.Any(row =>
            row.Residues.Zip(first.Residues).Any(pair => pair.First == '-' != (pair.Second == '-'))
        )
        && !items.LookLikeWords();

    private static bool LookLikeWords(this LooseSequences items) =>
        items.AreAllTyped && Words.AreWords(items.Typed.Select(text => text.Residues));

    /// <summary>
    /// Bases, or long runs of capitals, once gap marks are set aside. Names such as web-server are neither.
    /// </summary>
    public static bool LookBiological(this LooseSequences items)
    {
        var alphabet = Alphabets.Detect(items.Sequences(dropTypedGaps: true));
        bool AreLongCapitals() =>
            items.Typed.All(text => !text.Residues.Any(char.IsLower))
            && items.Typed.Any(text => text.Length > Words.Longest);
        return !items.LookLikeWords()
            && (alphabet.IsNucleotide() || (alphabet == Alphabet.Protein && AreLongCapitals()));
    }

    /// <summary>
    /// Where the strings are the lines of sequence files, as from Get-Content: each file's text and path.
    /// </summary>
    public static List<(string Text, string? Source)>? AsFileTexts(this LooseSequences items)
    {
        const int HeadLines = 200;
        const int HeadOfLine = 2000;
        if (items.HasOwnNames)
        {
            return null;
        }
        string first = items.Typed.First().Residues;
        bool fromFile = items.FileAt(0) is not null;
        bool isWholeText = first.Contains('\n', StringComparison.Ordinal);
        if (!fromFile && !isWholeText && first is [var start, ..] && char.IsLetter(start))
        {
            return null;
        }
        string[] head =
        [
            .. items
                .Typed.Take(HeadLines)
                .SelectMany(text =>
                    text.Residues[..Math.Min(text.Residues.Length, HeadOfLine)]
                        .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                ),
        ];
        bool isFile = SequenceFiles.Recognise(head, "") switch
        {
            null or RawSequence => false,
            Fasta => IsFasta(head, fromFile),
            Pir or Xmfa => true,
            _ => fromFile || isWholeText,
        };
        if (!isFile)
        {
            return null;
        }
        var files = items
            .Typed.Select((text, place) => (text.Residues, File: items.FileAt(place)))
            .GroupBy(line => line.File, line => line.Residues);
        return [.. files.Select(file => (string.Join('\n', file), file.Key))];
    }

    /// <summary>
    /// Typed text must start as FASTA does, while a file may have a title. Prose under a quoted line, as in mail, is no
    /// FASTA.
    /// </summary>
    private static bool IsFasta(string[] head, bool fromFile)
    {
        string[] lines = Array.FindAll(head, line => !Fasta.IsComment(line));
        string[] body = [.. lines.SkipWhile(line => line[0] != '>').Where(line => line[0] != '>')];
        static bool IsProse(string line) =>
            line.Contains(' ', StringComparison.Ordinal) && line.Any(char.IsLower) && !Words.AreResidues(line);
        return lines.Take(fromFile ? 3 : 1).Any(line => line[0] == '>') && body.Length > 0 && !body.Any(IsProse);
    }
}
