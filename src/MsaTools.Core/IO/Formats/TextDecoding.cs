using System.Text;

namespace MsaTools.IO.Formats;

/// <summary>Turns a file's bytes into text for every reader: gzip, byte-order marks, UTF-16 and Windows-1252.</summary>
internal static class TextDecoding
{
    private static readonly (string Start, string Kind)[] BinarySignatures =
    [
        ("%PDF", "a PDF document"),
        ("PK\u0003\u0004", "a ZIP archive, or a Word or Excel document"),
        ("\u00D0\u00CF\u0011\u00E0", "a Word or Excel document"),
        ("{\\rtf", "an RTF document"),
        ("BAM\u0001", "a BAM file"),
        ("BZh91AY", "packed with bzip2"),
        ("\u00FD7zXZ", "packed with xz"),
        ("(\u00B5/\u00FD", "packed with zstd"),
    ];

    public static TextReader Open(Stream bytes, string source, int gzipLayers = 0)
    {
        try
        {
            var head = new byte[256];
            Array.Resize(ref head, bytes.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
            bytes = new JoinedStream(new MemoryStream(head), bytes);
            if (head is [0x1F, 0x8B, ..] && gzipLayers < 2)
            {
                return Open(new GzipInput(bytes, source), source, gzipLayers + 1);
            }
            string start = Encoding.Latin1.GetString(head);
            return
                Array.Find(BinarySignatures, entry => start.StartsWith(entry.Start, StringComparison.Ordinal)).Kind
                    is { } kind
                ? throw Binary(source, kind)
                : new StreamReader(
                    bytes,
                    Unmarked(head),
                    detectEncodingFromByteOrderMarks: head is not [0xEF, ..],
                    1 << 15
                );
        }
        catch
        {
            bytes.Dispose();
            throw;
        }
    }

    public static MsaException Binary(string source, string kind) =>
        new(
            MsaError.BinaryFile,
            $"{source}: This is {kind}, not text. Save or unpack it as plain text, such as FASTA.",
            source
        );

    /// <summary>
    /// Mostly-ASCII UTF-16 has a zero in every other byte. Anything else is UTF-8, with stray bytes taken as
    /// Windows-1252.
    /// </summary>
    private static Encoding Unmarked(byte[] head)
    {
        int Zeros(int parity) => head.Where((value, i) => value == 0 && i % 2 == parity).Count();
        return Zeros(1) > head.Length / 3 && Zeros(0) <= head.Length / 64 ? Encoding.Unicode
            : Zeros(0) > head.Length / 3 && Zeros(1) <= head.Length / 64 ? Encoding.BigEndianUnicode
            : Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new LegacyFallback());
    }

    private sealed class LegacyFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
            private string _text = "";
            private int _next;

            public override int Remaining => _text.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                _text = Windows1252.GetString(bytesUnknown);
                _next = 0;
                return true;
            }

            public override char GetNextChar() => _next < _text.Length ? _text[_next++] : '\0';

            public override bool MovePrevious() => _next > 0 && _next-- > 0;
        }
    }
}
