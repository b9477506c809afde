namespace MsaTools.Text.Templates;

/// <summary>Where lines have a terminal's codes, or the NUL bytes that a crash leaves. Neither is text.</summary>
internal enum Noise : byte
{
    None,
    BetweenWords,
    InWords,
}

/// <summary>Takes the noise out of lines.</summary>
internal sealed class NoiseFilter
{
    /// <summary>One piece of noise, as a regular expression.</summary>
    public const string Pattern = @"\e\[[0-?]*[A-Za-z]|\x00";

    private char[] _clean = [];

    /// <summary>The line without noise, which is valid until the next call.</summary>
    [MethodImpl(Jit.Inline)]
    public ReadOnlySpan<char> Clean(ReadOnlySpan<char> line, out Noise noise)
    {
        noise = Noise.None;
        return line.ContainsAny('\e', '\0') ? Copy(line, ref noise) : line;
    }

    private static int CodeLength(ReadOnlySpan<char> text) =>
        text is ['\0', ..] ? 1
        : text is ['\e', '[', .. var rest]
        && rest.IndexOfAnyExceptInRange('0', '?') is >= 0 and int last
        && char.IsAsciiLetter(rest[last])
            ? last + 3
        : 0;

    [MethodImpl(Jit.Hot)]
    private ReadOnlySpan<char> Copy(ReadOnlySpan<char> line, scoped ref Noise noise)
    {
        _clean = line.Length > _clean.Length ? new char[2 * line.Length] : _clean;
        int length = 0;
        bool followsNoise = false;
        for (int next = 0; next < line.Length; )
        {
            if (CodeLength(line[next..]) is > 0 and int code)
            {
                next += code;
                followsNoise = true;
                noise = noise == Noise.None ? Noise.BetweenWords : noise;
                continue;
            }
            bool isInWord =
                followsNoise
                && length > 0
                && char.IsLetterOrDigit(_clean[length - 1])
                && char.IsLetterOrDigit(line[next]);
            noise = isInWord ? Noise.InWords : noise;
            followsNoise = false;
            _clean[length++] = line[next++];
        }
        return _clean.AsSpan(0, length);
    }
}
