"""Jupyter's own checks of a kernel's messages, and the cases that they leave out."""

import os
import signal
import threading
import unittest

import jupyter_kernel_test


class KernelTests(jupyter_kernel_test.KernelTests):
    kernel_name = "fakermaker"
    language_name = "typescript"
    file_extension = ".ts"
    code_hello_world = "console.log('hello, world')"
    code_stderr = "console.error('oops')"
    completion_samples = [{"text": "Math.flo", "matches": {"floor"}}]
    complete_code_samples = ["1", "import fakermaker", "%who", "city?"]
    incomplete_code_samples = ["if (true) {", "fakedata`owls", "%%fakedata\nowls"]
    code_generate_error = "throw new Error('boom')"
    code_execute_result = [{"code": "6 * 7", "result": "42"}, {"code": "[1]", "result": "[ 1 ]"}]
    code_display_data = [{"code": "%%fakedata\nowls\n--\ncity", "mime": "text/html"}]
    code_history_pattern = "6 ? 7*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "parseInt"

    def run_cell(self, code, **options):
        reply = self.kc.execute_interactive(code, timeout=60, **options)
        return reply["content"]

    def evaluate(self, expression):
        reply = self.run_cell("", silent=True, user_expressions={"value": expression})
        return reply["user_expressions"]["value"]

    def interrupt_by_signal(self):
        os.kill(self.km.provisioner.pid, signal.SIGINT)

    def interrupt_by_message(self):
        self.kc.control_channel.send(self.kc.session.msg("interrupt_request", {}))

    def check_interrupt(self, code, interrupt):
        def on_output(message):
            if message["msg_type"] == "stream":
                # The cell must get from its print into its long step.
                threading.Timer(0.3, interrupt).start()

        self.run_cell("import { fakedata } from 'fakermaker'; let kept: any = 7")
        reply = self.run_cell(code, output_hook=on_output)
        self.assertEqual(reply["ename"], "Interrupted")
        self.assertEqual(self.evaluate("kept")["data"], {"text/plain": "7"})

    def test_user_expressions(self):
        self.assertEqual(self.evaluate("{ a: 1 }")["data"], {"text/plain": "{ a: 1 }"})
        self.assertEqual(self.evaluate("JSON.parse('{')")["ename"], "SyntaxError")

    def test_awaits_keep_their_meaning(self):
        self.run_cell(
            "let sum = await await 1 + await (async () => await 2)();"
            "try { await Promise.reject(4) } catch (error) { sum += error }"
            "for (let i = 0; i < 100; i++) sum += await 1;"
        )
        self.assertEqual(self.evaluate("sum")["data"], {"text/plain": "107"})

    def test_interrupt_by_signal(self):
        start = "console.log('started');"
        for code in [
            start + "while (true) {}; let kept = 1",
            start + "await new Promise(() => {})",
            "await 0;" + start + "while (true) {}",
            start + "while (true) await 0",
            start + "const kept = fakedata`t {5_000_000}\n--\nfaker.commerce.productName`",
        ]:
            with self.subTest(code=code):
                self.check_interrupt(code, self.interrupt_by_signal)

    def test_interrupt_by_message(self):
        code = "console.log('started'); await new Promise(() => {})"
        self.check_interrupt(code, self.interrupt_by_message)

    def test_malformed_and_unknown_requests(self):
        self.kc.shell_channel.send(self.kc.session.msg("unknown_request", {}))
        self.kc.shell_channel.send(self.kc.session.msg("complete_request", {}))
        reply = self.get_non_kernel_info_reply(timeout=60)
        self.assertEqual(reply["msg_type"], "complete_reply")
        self.assertEqual(reply["content"]["status"], "error")
        self.run_cell("")


if __name__ == "__main__":
    unittest.main()
